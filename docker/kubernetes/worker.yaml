apiVersion: apps/v1
kind: Deployment
metadata:
  name: kutuk-worker
spec:
  selector:
    matchLabels: { app: kutuk, role: worker }
  template:
    metadata:
      labels: { app: kutuk, role: worker }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: worker
          image: kutuk
          args: [worker]
          envFrom: [{ secretRef: { name: kutuk } }]
          # Named, so that no pod starts without them and makes a key or a database that ends with it.
          env:
            - { name: MASTER_KEY, valueFrom: { secretKeyRef: { name: kutuk, key: MASTER_KEY } } }
            - { name: DATABASE_URL, valueFrom: { secretKeyRef: { name: kutuk, key: DATABASE_URL } } }
          ports: [{ name: http, containerPort: 3000 }]
          # The first instance of a new version migrates, while the others wait for it.
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          resources:
            requests: { cpu: '1', memory: 512Mi }
            limits: { memory: 3Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: scratch, mountPath: /data, subPath: data }
            - { name: scratch, mountPath: /tmp, subPath: tmp }
      volumes: [{ name: scratch, emptyDir: {} }]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: kutuk-worker
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: kutuk-worker }
  minReplicas: 2
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
  behavior:
    # A long import that loses its worker starts again on another.
    scaleDown: { stabilizationWindowSeconds: 900 }
