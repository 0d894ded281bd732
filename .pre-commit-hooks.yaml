- id: slabcheck
  name: slabcheck
  description: Check slab designs against TS 500, TS 498 and TBDY 2018.
  entry: slabcheck check --only-designs
  language: python
  files: (?i)\.(ya?ml|json|csv|tsv|xls[xm]|gpr|st4)$
  require_serial: true
  verbose: true
