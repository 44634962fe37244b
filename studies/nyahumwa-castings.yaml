# Follows Nyahumwa's analysis of Al-7Si-Mg castings with two flaw populations. The paper prints no lives, so all data here are simulated.
title: Flaw populations in Al-7Si-Mg castings

models:
  # The paper's Tables 1 and 2. The first population is the one that every specimen holds.
  filtered-printed:
    family: partially-concurrent
    populations: [slip, oxide]
    fixed: {slip.shape: 1.2, slip.scale: 4.9e6, oxide.shape: 3.4, oxide.scale: 3.8e5, oxide.fraction: 0.58}
  unfiltered-printed:
    family: partially-concurrent
    populations: [oxide, pores]
    fixed: {oxide.shape: 1.9, oxide.scale: 3.4e5, pores.shape: 20.9, pores.scale: 2.3e5, pores.fraction: 0.25}
  # A scale is the printed characteristic life less the threshold.
  filtered-printed-3p:
    family: partially-concurrent-3p
    populations: [slip, oxide]
    fixed: {slip.shape: 1.2, slip.scale: 4.68e6, slip.threshold: 6.2e5,
            oxide.shape: 2.2, oxide.scale: 2.8e5, oxide.threshold: 1.0e5, oxide.fraction: 0.63}
  unfiltered-printed-3p:
    family: partially-concurrent-3p
    populations: [oxide, pores]
    fixed: {oxide.shape: 1.6, oxide.scale: 2.9e5, oxide.threshold: 4.0e4,
            pores.shape: 23.2, pores.scale: 1.8e5, pores.threshold: 5.0e4, pores.fraction: 0.21}
  # The same models with nothing fixed.
  filtered: {family: partially-concurrent, populations: [slip, oxide]}
  unfiltered: {family: partially-concurrent, populations: [oxide, pores]}
  filtered-3p: {family: partially-concurrent-3p, populations: [slip, oxide]}
  unfiltered-3p: {family: partially-concurrent-3p, populations: [oxide, pores]}

# To use measured lives, replace each 'simulate' with the keys of your file, for example:
#   file: data/castings.csv
#   value: cycles
#   group: filling     # filtered or unfiltered
#   mode: origin       # slip, oxide or pores; empty where it is not known
#   status: result     # if there are run-outs
# Add 'where: {filling: filtered}' to the last two datasets, and leave 'mode' out of the last.
datasets:
  quantiles:
    unit: cycles
    group-labels: &fillings {filtered: Filtered, unfiltered: Unfiltered}
    simulate:
      - {group: filtered, model: filtered-printed, size: 32, sampling: quantiles, modes: true}
      - {group: unfiltered, model: unfiltered-printed, size: 32, sampling: quantiles, modes: true}
  quantiles-3p:
    unit: cycles
    group-labels: *fillings
    simulate:
      - {group: filtered, model: filtered-printed-3p, size: 32, sampling: quantiles, modes: true}
      - {group: unfiltered, model: unfiltered-printed-3p, size: 32, sampling: quantiles, modes: true}
  sample:
    unit: cycles
    simulate: {model: filtered-printed, size: 32, seed: 1, digits: 3, modes: true}
  lives-only:
    unit: cycles
    simulate: {model: filtered-printed, size: 32, seed: 1, digits: 3}

estimators:
  # The paper's method. Exact quantiles have no scatter, so they get no bounds and no tests.
  paper: {method: rank-regression, positions: hazen, regress: y-on-x, bounds: none}

analyses:
  single: {label: Single Weibull law, dataset: quantiles, model: weibull, estimator: paper, tests: []}
  filtered: {label: Slip and oxide, dataset: quantiles, groups: [filtered], model: filtered, estimator: paper}
  unfiltered: {label: Oxide and pores, dataset: quantiles, groups: [unfiltered], model: unfiltered, estimator: paper}
  filtered-3p: {label: Slip and oxide with thresholds, dataset: quantiles-3p, groups: [filtered], model: filtered-3p, estimator: paper}
  unfiltered-3p: {label: Oxide and pores with thresholds, dataset: quantiles-3p, groups: [unfiltered], model: unfiltered-3p, estimator: paper}
  with-origins: {label: With origins, dataset: sample, model: filtered, percentiles: [10, 50]}
  lives-only: {label: Lives only, dataset: lives-only, model: filtered, percentiles: [10, 50], tests: [anderson-darling]}
  ranking: {label: Ranking on the lives alone, kind: compare, dataset: lives-only, models: [weibull, concurrent, exclusive, partially-concurrent]}

tables:
  two-parameter:
    kind: populations
    analyses: [filtered, unfiltered]
    digits: 3
    caption: Two-parameter populations (after the paper’s Table 1)
    note: &simulated The observed shares are those of the simulated origins, not the paper’s.
  three-parameter:
    kind: populations
    analyses: [filtered-3p, unfiltered-3p]
    digits: 3
    caption: Three-parameter populations (after the paper’s Table 2)
    note: *simulated
  sample:
    kind: populations
    analyses: [with-origins, lives-only]
    bounds: true
    digits: 3
    caption: Maximum-likelihood fits to one random sample of 32 filtered castings
  ranking:
    kind: model-ranking
    analyses: [ranking]
    caption: The models ranked on the same sample, without its origins

figures:
  lives:
    kind: distribution
    analyses: [filtered, unfiltered]
    origins: false
    x-axis: {scale: log}
    caption: The lives of filtered and unfiltered castings (after the paper’s Figure 1)
  origins:
    kind: distribution
    analyses: [filtered, unfiltered]
    x-axis: {scale: log}
    caption: The same lives by the origin of the crack (after the paper’s Figure 5)
  single:
    kind: probability-plot
    analyses: [single]
    caption: A single Weibull law for each kind of casting (after the paper’s Figure 6)
  filtered:
    kind: probability-plot
    analyses: [filtered]
    caption: Filtered castings, two-parameter populations (after the paper’s Figure 7)
  filtered-3p:
    kind: probability-plot
    analyses: [filtered-3p]
    caption: Filtered castings, three-parameter populations (after the paper’s Figure 8)
  unfiltered:
    kind: probability-plot
    analyses: [unfiltered]
    caption: Unfiltered castings, two-parameter populations (after the paper’s Figure 9)
  unfiltered-3p:
    kind: probability-plot
    analyses: [unfiltered-3p]
    caption: Unfiltered castings, three-parameter populations (after the paper’s Figure 10)
  sample:
    kind: probability-plot
    analyses: [with-origins]
    caption: The random sample, fitted with its origins

published:
  - explanations:
      no-lives: It needs the measured lives, which the paper does not print.
      fractography: It was observed on the fracture surfaces. The origins in this report are simulated.
      rejected: >
        The printed two-population model of the unfiltered castings has far less scatter than their printed single line, so the two
        cannot describe the same lives. The paper itself rejects that model.
      fraction: >
        The paper quotes the fraction of specimens that hold an oxide film. Slip breaks some of those first, so the share that
        fail from the film is smaller.
      sum: The two fractions must add up to 1, so with 0.63 this one is 0.37.
      misquoted: The text misquotes the paper’s own table, whose value was used here.
  # These values were not used to make the data.
  - {analysis: single, group: filtered, source: Figure 6 and its text, values: {shape: 0.8, scale: 1.6e6}}
  - {analysis: single, group: unfiltered, source: Figure 6 and its text, values: {shape: 0.9, scale: 5.93e5}, explanation: rejected}
  - {analysis: filtered, source: Discussion, quantity: oxide.share, value: 58%, explanation: fraction}
  - {analysis: filtered, source: Discussion, quantity: slip.characteristic-life, value: 4.9e5, explanation: misquoted}
  - {analysis: unfiltered-3p, source: Discussion, quantity: pores.characteristic-life, value: 3.3e5, explanation: misquoted}
  - {source: Discussion, quantity: Observed share of failures from old oxides, value: 62%, status: not-checkable, explanation: fractography}
  # The parameters made the data, so getting them back proves nothing about the paper.
  - analysis: filtered
    source: Table 1
    status: input
    values: {oxide.characteristic-life: 3.8e5, oxide.shape: 3.4, oxide.fraction: 0.58,
             slip.characteristic-life: 4.9e6, slip.shape: 1.2, slip.fraction-alone: 0.42}
  - {analysis: filtered, source: Table 1, quantity: r, value: 0.99769, status: not-checkable, explanation: no-lives}
  - analysis: unfiltered
    source: Table 1
    status: input
    values: {oxide.characteristic-life: 3.4e5, oxide.shape: 1.9, oxide.fraction-alone: 0.75,
             pores.characteristic-life: 2.3e5, pores.shape: 20.9, pores.fraction: 0.25}
  - {analysis: unfiltered, source: Table 1, quantity: r, value: 0.99819, status: not-checkable, explanation: no-lives}
  - analysis: filtered-3p
    source: Table 2
    status: input
    values: {oxide.characteristic-life: 3.8e5, oxide.shape: 2.2, oxide.threshold: 1.0e5, oxide.fraction: 0.63,
             slip.characteristic-life: 5.3e6, slip.shape: 1.2, slip.threshold: 6.2e5}
  - {analysis: filtered-3p, source: Table 2, quantity: slip.fraction-alone, value: 0.27, explanation: sum}
  - {analysis: filtered-3p, source: Table 2, quantity: r, value: 0.99822, status: not-checkable, explanation: no-lives}
  - analysis: unfiltered-3p
    source: Table 2
    status: input
    values: {oxide.characteristic-life: 3.3e5, oxide.shape: 1.6, oxide.threshold: 4.0e4, oxide.fraction-alone: 0.79,
             pores.characteristic-life: 2.3e5, pores.shape: 23.2, pores.threshold: 5.0e4, pores.fraction: 0.21}
  - {analysis: unfiltered-3p, source: Table 2, quantity: r, value: 0.99757, status: not-checkable, explanation: no-lives}

accept:
  - {code: barely-determined, reason: "The samples are as small as the paper’s, and no part is released on these parameters."}
  - {code: populations-named-by-life, analysis: lives-only, reason: "The origins are withheld on purpose, to show what the lives alone can tell."}
  - {code: fewer-populations, analysis: ranking, reason: "This model is only a candidate in the ranking."}
  - {code: shape-limit, analysis: ranking, reason: "This model is only a candidate in the ranking."}

report:
  omit: [specimens]
  subtitle: Nyahumwa’s partially concurrent Weibull models, on simulated data
  summary: [single, filtered, unfiltered]
  references:
    paper: C. Nyahumwa, Multiple defect distributions on Weibull statistical analysis of fatigue life of cast aluminium alloys.
  sections:
    - built-in: summary
      text: |
        Nyahumwa tested 32 filtered and 32 unfiltered castings in fatigue at 150 MPa, and described each set by two flaw
        populations {{cite paper}}. **The paper prints no lives, so every value here is simulated from its printed parameters.**
        The fits return those parameters, which checks the estimator and reproduces nothing.

        One real check succeeds. A single Weibull line through the filtered model has a shape of
        {{single[filtered].shape | digits 2}} and a scale of {{single[filtered].scale | digits 3}}, and the paper found 0.8 and
        1.6 × 10^{6} from the measured lives. The same check fails for the unfiltered model, which the paper itself rejects.
    - contents
    - title: The simulated lives
      built-in: data
      text: |
        The paper’s tables and figures are redrawn from 32 exact quantiles of each printed model, which lie on its curve with no
        scatter. The filtered castings fall into two clusters: early failures from old oxide films, and late ones from slip
        ({{figure lives}}, {{figure origins}}). The unfiltered ones fail from oxide films and from pores attached to them. The paper
        also saw slip in those, which its model leaves out.

        {{place figure lives}}

        {{place figure origins}}

        To analyse measured lives, replace each dataset’s `simulate` with `file`, `value`, `group` and `mode`, as the comment in the
        study file shows. Then remove the audit’s `status` keys, and it compares the printed parameters too.
    - title: One population
      text: |
        One flaw population gives a straight line on Weibull paper. The filtered castings bend sharply away from any such line
        ({{figure single}}), which explains only {{single[filtered].r-squared | percent, digits 2}} of their variance. For the
        unfiltered castings the paper reports a shape of 0.9, while its own two-population model gives
        {{single[unfiltered].shape | digits 2}}.

        {{place figure single}}
    - title: Two populations
      text: |
        In the partially concurrent model every specimen holds one population, and a fraction holds a second as well. Any filtered
        casting will fail by slip in the end, and some hold an oxide film that usually acts first. {{table two-parameter}} and
        {{table three-parameter}} are fitted as in the paper, by least squares on Weibull paper. Their regression coefficients are 1
        only because exact quantiles have no scatter.

        {{place table two-parameter}}

        {{place table three-parameter}}

        A population’s fraction is not its share of the failures. Under the two-parameter model
        {{filtered.oxide.fraction | percent, digits 2}} of the filtered castings hold an oxide film, and
        {{filtered.oxide.share | percent, digits 2}} fail from one. The paper sets the first number against the 62% that it observed;
        the second is the one to compare. Under the three-parameter model the two agree at
        {{filtered-3p.oxide.share | percent, digits 2}}, because slip cannot start until nearly every film has acted.

        {{place figure filtered}}

        {{place figure filtered-3p}}

        In the unfiltered castings the pores have a shape above 20. That puts all their failures, about five of the 32, within a
        narrow band of life ({{figure unfiltered}}, {{figure unfiltered-3p}}). The paper found pores over a wide range of lives, and
        rejects the model for that reason.

        {{place figure unfiltered}}

        {{place figure unfiltered-3p}}
    - title: What 32 specimens can tell
      text: |
        Real lives scatter. {{table sample}} fits one random sample from the two-parameter filtered model by maximum likelihood, with
        each failure’s origin and then without. The true fraction with an oxide film is 0.58. From the lives alone its estimate is
        {{lives-only.oxide.fraction | digits 2, bounds}}, so a test of this size cannot tell the paper’s 58% from its 63%.

        {{place table sample}}

        {{place figure sample}}

        {{table ranking}} ranks the models on those lives. Two populations are far better than one, but the exclusive and the partially
        concurrent model fit alike. The choice between them rests on the physics and the fracture surfaces. The Anderson–Darling test
        of the partially concurrent fit gives p = {{lives-only.anderson-darling.p}}.

        {{place table ranking}}
