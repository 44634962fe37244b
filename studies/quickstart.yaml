# Name the data and a model; the tables, figures and checks follow.
# The 30 lives are from V.-A. Paun and V.-P. Paun, cited in paun-zircaloy.yaml.
title: Low-cycle fatigue life of Zircaloy-4
datasets:
  specimens: {file: data/paun-specimens.csv, value: cycles, label: Life, unit: cycles, group: radius}
analyses:
  life: {dataset: specimens, model: weibull, reliability: [400]}
