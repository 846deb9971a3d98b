package de.aktuarium.actuarial.reinsurance;

import java.util.ArrayList;
import java.util.List;

/** A rule that splits each claim between an insurer and its reinsurer. Amounts are in euros. */
public sealed interface Treaty {
  /** A loss, and the sum insured of the contract that it falls on. */
  record Claim(double loss, double sum) {}

  record Split(double ceded, double retained) {
    public static Split total(List<Split> splits) {
      return new Split(
          splits.stream().mapToDouble(Split::ceded).sum(),
          splits.stream().mapToDouble(Split::retained).sum());
    }

    private static Split of(Layer layer, double amount) {
      return new Split(layer.inside(amount), layer.outside(amount));
    }
  }

  /** One split for each claim, in their order. */
  List<Split> split(List<Claim> claims);

  /** Cedes the same share of every loss. */
  record Quota(double share) implements Treaty {
    @Override
    public List<Split> split(List<Claim> claims) {
      return claims.stream()
          .map(claim -> new Split(share * claim.loss(), (1 - share) * claim.loss()))
          .toList();
    }
  }

  /** Cedes of each loss the share that the layer has of the sum insured; of a sum of 0, nothing. */
  record Surplus(Layer layer) implements Treaty {
    @Override
    public List<Split> split(List<Claim> claims) {
      return claims.stream().map(this::split).toList();
    }

    private Split split(Claim claim) {
      double sum = claim.sum();
      return sum == 0
          ? new Split(0, claim.loss())
          : new Split(
              claim.loss() * (layer.inside(sum) / sum), claim.loss() * (layer.outside(sum) / sum));
    }
  }

  /** Cedes the part of each loss that lies in the layer. */
  record ExcessOfLoss(Layer layer) implements Treaty {
    @Override
    public List<Split> split(List<Claim> claims) {
      return claims.stream().map(claim -> Split.of(layer, claim.loss())).toList();
    }
  }

  /** Cedes the part of the total that lies in the layer. Claims fill it in their order. */
  record StopLoss(Layer layer) implements Treaty {
    @Override
    public List<Split> split(List<Claim> claims) {
      List<Split> splits = new ArrayList<>();
      Layer left = layer;
      for (Claim claim : claims) {
        Split split = Split.of(left, claim.loss());
        splits.add(split);
        left = new Layer(Math.max(left.priority() - claim.loss(), 0), left.width() - split.ceded());
      }
      return splits;
    }
  }
}
