package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.identity.SignInTokens;
import de.aktuarium.storage.WalTruncator;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a teacher does with the pupils of their classes. */
@Service
public class Pupils {
  private final Access access;
  private final PupilRepository pupils;
  private final Memberships memberships;
  private final SignInTokens tokens;
  private final WalTruncator walTruncator;

  Pupils(
      Access access,
      PupilRepository pupils,
      Memberships memberships,
      SignInTokens tokens,
      WalTruncator walTruncator) {
    this.access = access;
    this.pupils = pupils;
    this.memberships = memberships;
    this.tokens = tokens;
    this.walTruncator = walTruncator;
  }

  public List<Member> of(long classId) {
    access.teacherOfClass(classId);
    return pupils.members(classId);
  }

  public Member get(long pupilId) {
    return pupils.member(access.teacherOfPupil(pupilId), pupilId);
  }

  /**
   * Adds all of them or none.
   *
   * @param countOrList a number, or one nickname a line
   */
  @Transactional
  public List<CodeCard> add(long classId, String countOrList) {
    access.teacherOfClass(classId);
    SampleLimits.refuse();
    List<CodeCard> cards = new ArrayList<>();
    for (String nickname : PastedList.nicknames(countOrList, pupils.members(classId))) {
      cards.add(memberships.addPupil(classId, nickname));
    }
    return cards;
  }

  @Transactional
  public void rename(long pupilId, String nickname) {
    access.teacherOfPupil(pupilId);
    pupils.setNickname(pupilId, Labels.nickname(nickname));
    walTruncator.afterCommit();
  }

  /** All work stays. The old code ends, and every device is signed out. */
  @Transactional
  public CodeCard issueNewCode(long pupilId) {
    SampleLimits.refuse();
    CodeCard card =
        new CodeCard(pupilId, get(pupilId).nickname(), Secrets.code(Secrets.PERSONAL_CODE_LENGTH));
    pupils.setCode(pupilId, card.code());
    tokens.revokeOfPupil(pupilId);
    return card;
  }

  @Transactional
  public void remove(long pupilId) {
    access.teacherOfPupil(pupilId);
    memberships.removePupil(pupilId);
    walTruncator.afterCommit();
  }
}
