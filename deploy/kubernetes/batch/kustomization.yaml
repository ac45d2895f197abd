apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - job.yaml
images:
  - name: brepd
    newName: registry.example.com/brepd
    newTag: 0.1.0
replacements:
  # The number of shards is written once, as `completions`.
  - source:
      kind: Job
      fieldPath: spec.completions
    targets:
      - select:
          kind: Job
        fieldPaths:
          - spec.template.spec.containers.[name=brepd].env.[name=BREPD_SHARD].value
        options:
          delimiter: /
          index: 1
