# A German report for each lot, and an overview in output/federstahl/index.html.
# Try another limit with: runout build studies/federstahl.yaml --set mindestens=200000
title: Wöhlerversuch an Federstahl, Charge ${Charge}

values: {mindestens: 150000}
for-each: {dataset: proben, column: Charge}

datasets:
  proben:
    file: data/federstahl.csv
    id: Probe
    value: Schwingspielzahl
    load: Spannungsamplitude (MPa)
    status: Ergebnis
    censoring: time
    origin: simulated

analyses:
  woehler: {kind: curve, dataset: proben, model: lognormal, percentiles: [10, 50, 90], at: [540, 600, 680], lives: [200000, 500000]}

requirements:
  - {label: A1, analysis: woehler, quantity: B10@600, at-least: "${mindestens}", confidence: 90%}

report:
  language: de
  subtitle: Umlaufbiegung bei Raumtemperatur
  document-number: WV-${Charge}
  revision: A
  prepared: {role: Versuch}
  approved: {role: Qualitätssicherung}
  sections:
    - title: Zweck
      text: |
        Dieser Bericht entscheidet über die Freigabe der Charge ${Charge}. Er ist ein Beispiel: Die
        Schwingspielzahlen sind simuliert, keine Probe wurde geprüft. Nach 2 000 000 Schwingspielen gilt eine
        Probe als Durchläufer.
