# Recomputes Paun and Paun's Weibull analysis of 30 Zircaloy-4 specimens, and audits the values that they print.
title: Low-cycle fatigue of Zircaloy-4 at 300 °C

datasets:
  specimens:
    file: data/paun-specimens.csv
    value: cycles
    label: Life
    unit: cycles
    group: radius
    group-labels: {4: R = 4, 6.5: R = 6.5, 8: R = 8}
  pooled:   # the same specimens as one group, with their strains
    file: data/paun-specimens.csv
    value: cycles
    label: Life
    unit: cycles
    load: plastic_strain_pct
    load-label: Plastic strain amplitude
    load-unit: "%"

models:
  printed:
    family: weibull
    fixed:
      shape: {4: 2.6, 6.5: 2.7, 8: 2.9}
      scale: {4: 560, 6.5: 630, 8: 810}
  three-scales:
    family: weibull
    fixed: {shape: 3, scale: {η = 400: 400, η = 600: 600, η = 900: 900}}
  four-shapes:
    family: weibull
    fixed: {shape: {β = 1: 1, β = 2: 2, β = 3.5: 3.5, β = 6: 6}, scale: 600}

estimators:
  weibull-paper: {method: rank-regression, positions: median, regress: y-on-x}

analyses:
  fitted: {label: Fitted here, dataset: specimens, model: weibull, estimator: weibull-paper}
  printed: {label: As printed, dataset: specimens, model: printed, tests: [anderson-darling]}
  coffin-manson:
    label: Fitted Coffin–Manson curve
    kind: curve
    dataset: pooled
    relation: power
    model: lognormal
    estimator: least-squares
    level: radius
    percentiles: [50]
    at: [5.4, 3.3, 2.6]
    lives: []
  # Models with no data, for the first two figures.
  scales: {model: three-scales, percentiles: []}
  shapes: {model: four-shapes, percentiles: []}

tables:
  specimens:
    kind: data
    dataset: specimens
    columns:
      specimen: Specimen
      strain_pct: "Strain amplitude ε_{a} (%)"
      strain_rate_e2: "Strain rate (10^{−2} s^{−1})"
      plastic_strain_pct: "Plastic amplitude ε_{a,pl} (%)"
      cycles: Life N (cycles)
      cycles_over_ductility: N/D
    caption: The specimens, by radius of curvature R (the paper’s Table 1)
  ranked:
    kind: ranks
    analyses: [fitted]
    caption: The lives in order (the paper’s Table 2)
  properties:
    kind: properties
    analyses: [printed, fitted]
    quantities: [scale, shape, mean, median, mode, sd]
    digits: 5
    caption: Properties of the printed and the fitted laws (the paper’s Table 3)
  parameters:
    kind: parameters
    analyses: [printed, fitted]
    layout: rows
    caption: The printed parameters beside the fitted ones
  strain-life:
    kind: curve-parameters
    analyses: [coffin-manson]
    caption: The Coffin–Manson curve fitted to all 30 specimens

figures:
  scales:
    kind: density
    analyses: [scales]
    caption: The effect of the scale η, at a shape of 3 (after the paper’s Figure 1)
  shapes:
    kind: density
    analyses: [shapes]
    x-axis: {max: 1600}
    caption: The effect of the shape β, at a scale of 600 (after the paper’s Figure 2)
  coffin-manson:
    kind: scatter
    dataset: specimens
    x: cycles_over_ductility
    y: plastic_strain_pct
    x-axis: {label: Life over ductility N/D}
    y-axis: {label: "Plastic strain amplitude ε_{a,pl} (%)"}
    power-law: {coefficient: 0.5, exponent: -0.6, percent: true, label: Classical Coffin–Manson curve}
    caption: The specimens against the classical Coffin–Manson curve (after the paper’s Figure 3)
  weibull-paper:
    kind: probability-plot
    analyses: [fitted, printed]
    bands: false
    caption: The lives on Weibull paper, with the fitted and the printed lines (after the paper’s Figure 4)
  distribution:
    kind: distribution
    analyses: [fitted, printed]
    bands: false
    caption: The fitted and the printed distributions (after the paper’s Figure 5)
  fitted-curve:
    kind: sn-curve
    analyses: [coffin-manson]
    # 0.5 (N/D)^-0.6 with D = 2.72
    power-law: {coefficient: 0.9114, exponent: -0.6, percent: true, label: Classical Coffin–Manson curve}
    caption: The fitted Coffin–Manson curve against the classical one

published:
  - explanations:
      not-from-data: >
        It does not follow from the printed lives. The paper reads its parameters from a graph, and its lines are flatter
        than the points and lie to their left.
      sigma: It does not follow from the printed shape and scale by the paper’s own formula.
  - {analysis: fitted, group: 4, source: Equation 20, values: {shape: 2.6, scale: 560}, explanation: not-from-data}
  - {analysis: fitted, group: 6.5, source: Equation 20, values: {shape: 2.7, scale: 630}, explanation: not-from-data}
  - {analysis: fitted, group: 8, source: Equation 20, values: {shape: 2.9, scale: 810}, explanation: not-from-data}
  - {analysis: printed, group: 4, source: Table 3, values: {scale: 560, shape: 2.6, mean: 497.39, median: 486.37, mode: 464.61}}
  - {analysis: printed, group: 4, source: Table 3, quantity: sd, value: 6.72, explanation: sigma}
  - {analysis: printed, group: 6.5, source: Table 3, values: {scale: 630, shape: 2.7, mean: 560.24, median: 550.03, mode: 530.79}}
  - {analysis: printed, group: 6.5, source: Table 3, quantity: sd, value: 6.81, explanation: sigma}
  - {analysis: printed, group: 8, source: Table 3, values: {scale: 810, shape: 2.9, mean: 722.26, median: 713.83, mode: 700.09}}
  - {analysis: printed, group: 8, source: Table 3, quantity: sd, value: 7.01, explanation: sigma}

report:
  omit: [specimens]   # a table of the text lists them
  subtitle: A recomputation of Paun and Paun’s Weibull analysis
  summary: [fitted, printed]
  references:
    paper: V.-A. Paun and V.-P. Paun, Weibull statistics application to the low cycle fatigue test of Zircaloy-4.
  sections:
    - built-in: summary
      text: |
        This report recomputes a Weibull analysis of 30 Zircaloy-4 specimens, ten at each of three radii of curvature R
        {{cite paper}}. All the lives are printed in the paper, and every specimen failed.

        **The printed Weibull parameters do not follow from those lives.** Regression on Weibull paper gives shapes of
        {{fitted[4].shape | digits 3}}, {{fitted[6.5].shape | digits 3}} and {{fitted[8].shape | digits 3}} where the paper prints
        2.6, 2.7 and 2.9, and scales about a tenth higher. The paper’s means, medians and modes follow from its parameters; its
        standard deviations do not. Its conclusion that the classical Coffin–Manson curve does not describe this material holds.
    - contents
    - title: The Weibull law
      text: |
        Under a two-parameter Weibull law, the fraction of specimens that have failed after N cycles is
        F = 1 − exp[−(N/η)^{β}]. The scale η, which the paper writes θ, is the life by which 63.2% have failed. It stretches the
        distribution ({{figure scales}}). The shape β sets the scatter: the higher it is, the closer together the lives lie
        ({{figure shapes}}). The parameters in these two figures are chosen for illustration.

        {{place figure scales}}

        {{place figure shapes}}
    - title: The tests
      built-in: data
      text: |
        Small specimens of Zircaloy-4 were strained cyclically at 300 °C until they broke. The tighter the radius, the larger
        the strain ({{table specimens}}).

        {{place table specimens}}

        {{table ranked}} puts the lives in order. Its fractions failed are exact median ranks, and they match the paper’s column
        in every digit; the paper’s equation 12 would not give them. Three lives in the paper’s Table 2 differ from its Table 1:
        516 for 515, 598 for 593 and 536 for 539. This report uses those of Table 1.

        {{place table ranked}}
    - title: Life against strain
      text: |
        The classical Coffin–Manson rule puts the plastic strain amplitude at 0.5 (N/D)^{−0.6}, where D is the ductility. The
        paper’s column N/D implies a D of about 2.72. All 30 specimens lie above that curve ({{figure coffin-manson}}), by
        factors of 1.09 to 3.1 in strain, so the rule understates their lives. {{section fitted-curve}} fits a curve of the same
        form to them.

        {{place figure coffin-manson}}
    - title: The distribution of life
      text: |
        On Weibull paper the law is a straight line of slope β. The lines fitted here regress the plotted probability on the
        logarithm of life, as the paper’s equation 14 describes. In {{figure weibull-paper}} they run through the points, while
        the printed lines are flatter and lie to the left. {{figure distribution}} shows the same on linear scales.

        {{place figure weibull-paper}}

        {{place figure distribution}}

        {{table properties}} gives the properties of both sets of laws. The paper’s means, medians and modes are those of its
        parameters, cut rather than rounded to two decimals. Its standard deviations of 6.72, 6.81 and 7.01 are not: its own
        formula gives {{printed[4].sd | no-unit}}, {{printed[6.5].sd | no-unit}} and {{printed[8].sd}}.

        {{place table properties}}

        {{table parameters}} adds bounds and a test of fit. At R = 4 and R = 6.5 the printed shape lies below the bounds of the
        fitted one; at R = 8 it lies within them. With only ten specimens, the Anderson–Darling test rejects none of the printed
        laws. The difference matters most for early failures: at R = 4 the printed law has one specimen in ten failing by
        {{printed[4].B10 | digits 3}}, and the fitted law by {{fitted[4].B10 | digits 3, bounds}}. The printed laws err on the
        safe side there.

        {{place table parameters}}
    - title: A fitted Coffin–Manson curve
      id: fitted-curve
      text: |
        The paper stops at rejecting the classical curve. A least-squares line through all 30 specimens, of log life on log
        strain, has the Coffin–Manson exponent {{coffin-manson.exponent | digits 3, bounds}}, which excludes the classical −0.6
        ({{table strain-life}}). Life depends much less on strain here than the rule says: the slope is
        {{coffin-manson.slope | digits 2}} where the rule has −1.67. Strain explains only
        {{coffin-manson.r-squared | digits 2, percent}} of the variance of log life.

        {{place table strain-life}}

        The classical curve is on the safe side of every specimen, but it closes on them as the strain falls
        ({{figure fitted-curve}}), so it cannot be taken as safe below the strains tested. Those span a factor of only 2.3.
        The fitted curve holds within them, and its coefficient, the strain at one cycle, has no meaning of its own.

        {{place figure fitted-curve}}
    - built-in: audit
      text: |
        The audit holds the paper’s parameters and the whole of its Table 3. Its Table 1 is this report’s data, and its Table 2 is
        compared in {{section the-tests}}.
