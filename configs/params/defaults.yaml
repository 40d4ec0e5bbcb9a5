# Context steering with nothing tuned: every value derives from the body.
format: 1
engine: builtin
controllers:
  default:
    combiner: {type: context}
    behaviours:
      - {type: seek}
    safety: true
