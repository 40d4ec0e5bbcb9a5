# ORCA with the safety filter and nothing tuned: every value derives from the body.
format: 1
engine: builtin
controllers:
  default:
    combiner: {type: orca}
    behaviours:
      - {type: seek}
    safety: true
