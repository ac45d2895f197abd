apiVersion: batch/v1
kind: Job
metadata:
  name: brepd-features
spec:
  completionMode: Indexed
  # The number of shards, and how many run at once.
  completions: 8
  parallelism: 8
  # A shard that fails does not stop the others. A retry skips the files that are done.
  backoffLimitPerIndex: 3
  podFailurePolicy:
    rules:
      - action: Ignore
        onPodConditions:
          - type: DisruptionTarget
            status: "True"
      # Some files could not be used, and would fail again.
      - action: FailIndex
        onExitCodes:
          operator: In
          values: [1]
      # The arguments are wrong.
      - action: FailJob
        onExitCodes:
          operator: In
          values: [2]
  template:
    metadata:
      labels:
        app.kubernetes.io/name: brepd
        app.kubernetes.io/component: batch
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: brepd
          image: brepd
          args: [features, /parts, --output, /results]
          env:
            - name: INDEX
              valueFrom:
                fieldRef:
                  fieldPath: metadata.annotations['batch.kubernetes.io/job-completion-index']
            # kustomization.yaml puts `completions` in place of N.
            - name: BREPD_SHARD
              value: $(INDEX)/N
          resources:
            requests:
              cpu: "2"
              memory: 4Gi
            limits:
              cpu: "2"
              memory: 4Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: parts
              mountPath: /parts
              readOnly: true
            - name: results
              mountPath: /results
      volumes:
        - name: parts
          persistentVolumeClaim:
            claimName: brepd-parts
            readOnly: true
        - name: results
          persistentVolumeClaim:
            claimName: brepd-results
