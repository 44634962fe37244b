package io.runout.analysis.compare;

import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import java.util.List;
import java.util.Optional;

/**
 * The models of one group.
 *
 * @param candidates the best by AICc first, and those with no estimate last
 * @param lives the names of the B-lives that are listed
 */
public record RankedModels(List<Candidate> candidates, List<String> lives) implements Outcome {
  @Override
  public Optional<Quantity> quantity(String name) {
    Query query = Query.parse(name, candidates.stream().map(Candidate::name).toList());
    return candidates.stream()
        .filter(candidate -> query.is(Query.Reading.LIFE) && candidate.name().equals(query.owner()))
        .findFirst()
        .map(
            candidate ->
                candidate
                    .measure(query.own(), fit -> candidate.life(query.share()))
                    .withUnit(candidate.group().measure().unit()));
  }
}
