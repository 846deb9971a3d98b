package de.aktuarium.actuarial.reinsurance;

import java.util.List;

/** Prices an excess-of-loss layer from today's portfolio of one-year death covers, in euros. */
public record Exposure(Layer layer, List<Group> groups) {
  /** Contracts with the same sum insured and the same probability of death. */
  public record Group(int persons, double sum, double probability) {
    public double expectedDeaths() {
      return persons * probability;
    }

    public double expectedLoss() {
      return expectedDeaths() * sum;
    }
  }

  /** persons · q · the part of the sum that lies in the layer. */
  public double expectedCost(Group group) {
    return group.expectedDeaths() * layer.inside(group.sum());
  }

  public double expectedCost() {
    return groups.stream().mapToDouble(this::expectedCost).sum();
  }

  public double expectedLoss() {
    return groups.stream().mapToDouble(Group::expectedLoss).sum();
  }
}
