# A qualification to copy. Point the dataset at your own file, remove its `origin`, and set your limits.
# `runout build` exits with 1 if a requirement fails. docs/ci.md has jobs for GitHub and GitLab.
title: Fatigue qualification of a mounting bracket

datasets:
  brackets:
    file: data/qualification-brackets.csv
    value: life
    unit: cycles
    status: result
    group: lot
    censoring: time     # each test was stopped at 400,000 cycles
    origin: simulated   # drawn from Weibull laws of shape 3.2, with scales of 330,000 and 300,000 cycles

analyses:
  life:
    dataset: brackets
    model: weibull
    percentiles: [1, 10, 50]
    reliability: [100000]
    tests: [anderson-darling]

# With no `group`, a requirement applies to each lot. With `confidence`, the one-sided bound is judged.
requirements:
  - {label: R1, analysis: life, quantity: B10, at-least: 50000, confidence: 0.95}
  - {label: R2, analysis: life, quantity: R(100000), at-least: 0.80, confidence: 0.90}
  - {label: R3, analysis: life, quantity: shape, at-least: 1, confidence: 0.95}

report:
  subtitle: Two lots under constant-amplitude load
  document-number: QR-0001
  revision: A
  # logo: logo.png
  # With no `date`, the report takes that of the commit that last touched its inputs.
  prepared: {role: Test engineer}
  checked: {role: Stress engineer}
  approved: {role: Quality manager}
  sections:
    - title: Purpose
      text: |
        This report decides whether two lots of brackets meet their fatigue requirements. It is an example:
        the lives are simulated, and no part was tested.

        R1 sets the life by which one bracket in ten may fail. R2 sets the chance of outlasting a service life of
        100 000 cycles. R3 asks for evidence that failures come from wear-out, which a Weibull shape above 1 indicates.
    - results
    - title: Conclusion
      text: |
        The B_{10} life is {{life[Lot A].B10 | digits 3}} for lot A and {{life[Lot B].B10 | digits 3}} for lot B
        ({{table life-percentiles}}). The verdicts on page one rest on the one-sided lower bounds that
        {{figure life-probability-plot}} marks, and not on these estimates. They hold for the load and the lots that were tested.
