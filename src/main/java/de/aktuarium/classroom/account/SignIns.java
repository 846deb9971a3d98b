package de.aktuarium.classroom.account;

import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * Tokens that keep a device signed in across restarts. Deleting one signs the device out at once.
 */
@Service
public class SignIns {
  public static final Duration LIFETIME = Duration.ofDays(30);

  private final JdbcClient sql;
  private final Clock clock;

  SignIns(JdbcClient sql, Clock clock) {
    this.sql = sql;
    this.clock = clock;
  }

  public Optional<Person> holderOf(String token) {
    return sql.sql(
            """
            SELECT a.id AS account_id, a.login, a.administrator, p.id AS pupil_id, p.nickname, p.class_id
            FROM sign_in s LEFT JOIN account a ON a.id = s.account_id LEFT JOIN pupil p ON p.id = s.pupil_id
            WHERE s.token_hash = ? AND s.expires_at > ?""")
        .params(Secrets.hash(token), clock.millis())
        .<Person>query(
            (row, number) ->
                row.getString("login") == null
                    ? new Person.Pupil(
                        row.getLong("pupil_id"), row.getString("nickname"), row.getLong("class_id"))
                    : new Person.Teacher(
                        row.getLong("account_id"),
                        row.getString("login"),
                        row.getBoolean("administrator")))
        .optional();
  }

  /**
   * An outage must not keep anyone signed in on a shared tablet, which forgets its token anyway.
   */
  public void signOut(String token) {
    Outage.survives(
        () ->
            sql.sql("DELETE FROM sign_in WHERE token_hash = ?")
                .param(Secrets.hash(token))
                .update());
  }
}
