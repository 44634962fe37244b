# A- and B-basis values of a laminate in two conditions, from five batches.
# To use measured data, replace the file and remove `origin`.
title: Design allowables of a laminate

datasets:
  coupons:
    file: data/allowables.csv
    value: strength
    label: Compressive strength
    unit: MPa
    group: condition
    batch: batch
    origin: simulated

analyses:
  # The batches agree when dry, so they are pooled. Hot and wet they differ, which only `anova` allows for.
  pooled: {kind: basis, dataset: coupons, groups: [dry], model: normal}
  by-batch: {kind: basis, dataset: coupons, groups: [hot wet], model: anova}

requirements:
  - {label: Dry, analysis: pooled, quantity: B-basis, at-least: 540, confidence: 95%}
  - {label: Hot and wet, analysis: by-batch, quantity: B-basis, at-least: 350, confidence: 95%}

accept:
  - {code: outlier, analysis: by-batch, reason: "No physical cause is known, so the value stays in."}

report:
  sections:
    - title: Purpose
      text: |
        This example finds allowables from five batches of six coupons in each of two conditions. Its data are
        simulated, and describe no real laminate.

        Dry strengths are normal, with mean 620 MPa and standard deviation 24 MPa. Hot and wet strengths have mean
        470 MPa, and standard deviations of 22 MPa between batches and 16 MPa within them. The random numbers are those of
        NumPy's `default_rng` with seed 9.

        One hot and wet coupon is flagged as an outlier within its batch. It was drawn like the others: ten batches
        screened at the 5% level often give one such alarm, which is why no value is removed without a physical cause.
