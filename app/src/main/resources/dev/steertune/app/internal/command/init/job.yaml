# yaml-language-server: $schema=.steertune/job.schema.json
# Run this with: steertune tune job.yaml
format: 1
name: example
seed: 1                         # the same job, scenarios and seed give the same params.json

scenarios:
  train:                        # what the search learns from; paths are relative to this file
    - scenarios/*.yaml
    - {generate: obstacle-field, count: 12, seed: 1}     # or corridors, or pickup-course; each takes a body too
  test:                         # only reported on, so it tells how the result does on new levels
    - {generate: obstacle-field, count: 20, seed: 2}

# Left out, every combiner competes. 'steertune describe' lists them and all that can be tuned.
# combiners: [context, blend]

# Every parameter is searched unless it is pinned, given a range or given a list of choices:
# controllers:
#   default:
#     combiner: {type: context, solver: [constraint, hybrid], receptors: 16, epsilon: {min: 0.2, max: 0.8}}
#     behaviours:
#       - {type: seek}

budget: {episodes: 20000}
