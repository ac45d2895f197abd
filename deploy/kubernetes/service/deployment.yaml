apiVersion: apps/v1
kind: Deployment
metadata:
  name: brepd
spec:
  # The autoscaler owns `replicas`. A number here would undo its work at every apply.
  selector:
    matchLabels: &labels
      app.kubernetes.io/name: brepd
      app.kubernetes.io/component: service
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    metadata:
      labels: *labels
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      # These would fill the environment with variables named BREPD_*.
      enableServiceLinks: false
      # Longer than BREPD_DRAIN_DELAY and BREPD_TIMEOUT together.
      terminationGracePeriodSeconds: 140
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: *labels
      containers:
        - name: brepd
          image: brepd
          args: [serve]
          env:
            # Time for the cluster's proxies to learn that the pod is going.
            - name: BREPD_DRAIN_DELAY
              value: "10"
            - name: BREPD_TIMEOUT
              value: "120"
            - name: BREPD_MAX_UPLOAD
              value: 64MiB
            - name: BREPD_API_KEY
              valueFrom:
                secretKeyRef:
                  name: brepd
                  key: api-key
                  optional: true
          ports:
            - name: http
              containerPort: 8080
          # brepd sizes its pool from the limits: here, two workers of 1 GiB.
          resources:
            requests:
              cpu: "2"
              memory: 4Gi
            limits:
              cpu: "2"
              memory: 4Gi
          startupProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 1
            failureThreshold: 30
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            periodSeconds: 5
            # /readyz waits up to 5 s for a kernel worker.
            timeoutSeconds: 6
            failureThreshold: 2
          livenessProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
