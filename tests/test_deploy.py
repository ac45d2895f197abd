"""`deploy/` and the Dockerfile, against the published schemas and the real binary."""

import copy
import functools
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import kubernetes_validate
import pytest
import yaml
from brepd_training.service import ROOT, Service, binary
from shapes import box, step

DEPLOY = ROOT / "deploy"
COMPOSE = DEPLOY / "compose.yaml"
TOOLS = Path(sys.executable).parent
OLDEST_KUBERNETES, NEWEST_KUBERNETES = "1.30", "1.37"
SERVICE_KINDS = {"Deployment", "Service", "HorizontalPodAutoscaler", "PodDisruptionBudget"}
KINDS = {"service": SERVICE_KINDS, "ingress": SERVICE_KINDS | {"Ingress"}, "batch": {"Job"}}


@functools.cache
def rendered(name):
    """The resources of a kustomization, by kind."""
    text = subprocess.check_output([TOOLS / "kubectl", "kustomize", DEPLOY / "kubernetes" / name])
    return {resource["kind"]: resource for resource in yaml.safe_load_all(text)}


def pod(workload):
    return workload["spec"]["template"]["spec"]


def container(workload):
    (only,) = pod(workload)["containers"]
    return only


def variables(workload):
    """A container's environment, with None for a value that comes from elsewhere."""
    return {entry["name"]: entry.get("value") for entry in container(workload)["env"]}


def compose_service():
    return yaml.safe_load(COMPOSE.read_text())["services"]["brepd"]


def image_instruction(keyword):
    """The arguments of the last such instruction in the Dockerfile."""
    return re.findall(rf"^{keyword} (.*)$", (ROOT / "Dockerfile").read_text(), re.MULTILINE)[-1]


def known_variables(cli, command):
    return set(re.findall(r"\[env:\s+(\w+)", cli(command, "--help").stdout.decode()))


@pytest.mark.parametrize("version", [OLDEST_KUBERNETES, NEWEST_KUBERNETES])
@pytest.mark.parametrize("name", KINDS)
def test_manifests_fit_the_kubernetes_schemas(name, version):
    assert set(rendered(name)) == KINDS[name]
    for resource in rendered(name).values():
        assert kubernetes_validate.validate(resource, version, strict=True) == version


def test_a_misspelt_manifest_key_is_refused():
    deployment = copy.deepcopy(rendered("service")["Deployment"])
    container(deployment)["securityContext"]["readOnlyRootFileSystem"] = True
    with pytest.raises(kubernetes_validate.ValidationError, match="readOnlyRootFileSystem"):
        kubernetes_validate.validate(deployment, NEWEST_KUBERNETES, strict=True)


def test_the_compose_file_fits_its_schema_and_a_misspelt_one_does_not(tmp_path):
    def check(path):
        command = [TOOLS / "check-jsonschema", "--builtin-schema", "vendor.compose-spec", path]
        return subprocess.run(command, capture_output=True, text=True)

    assert (shipped := check(COMPOSE)).returncode == 0, shipped.stdout
    misspelt = tmp_path / "compose.yaml"
    misspelt.write_text(COMPOSE.read_text().replace("read_only", "readonly"))
    assert "'readonly'" in check(misspelt).stdout


@pytest.mark.parametrize(("name", "kind"), [("ingress", "Deployment"), ("batch", "Job")])
def test_pods_are_confined(name, kind):
    workload = rendered(name)[kind]
    context = pod(workload)["securityContext"] | container(workload)["securityContext"]
    assert f"{context['runAsUser']}:{context['runAsGroup']}" == image_instruction("USER")
    assert context["runAsNonRoot"] and context["readOnlyRootFilesystem"]
    assert context["allowPrivilegeEscalation"] is False
    assert context["capabilities"] == {"drop": ["ALL"]}
    assert context["seccompProfile"] == {"type": "RuntimeDefault"}
    assert set(container(workload)["resources"]["limits"]) == {"cpu", "memory"}


def test_resources_refer_to_each_other(cli):
    resources = rendered("ingress")
    deployment, service, job = (
        resources["Deployment"],
        resources["Service"],
        rendered("batch")["Job"],
    )
    for selector in [
        service["spec"]["selector"],
        deployment["spec"]["selector"]["matchLabels"],
        resources["PodDisruptionBudget"]["spec"]["selector"]["matchLabels"],
    ]:
        assert selector.items() <= deployment["spec"]["template"]["metadata"]["labels"].items()
        assert not selector.items() <= job["spec"]["template"]["metadata"]["labels"].items()
    scaled = resources["HorizontalPodAutoscaler"]["spec"]["scaleTargetRef"]
    assert scaled["name"] == deployment["metadata"]["name"]

    (port,), (service_port,) = container(deployment)["ports"], service["spec"]["ports"]
    assert f"BREPD_LISTEN=0.0.0.0:{port['containerPort']}" in image_instruction("ENV").split()
    assert service_port["targetPort"] == port["name"]
    backend = resources["Ingress"]["spec"]["rules"][0]["http"]["paths"][0]["backend"]["service"]
    assert backend == {"name": service["metadata"]["name"], "port": {"name": service_port["name"]}}

    version = cli("--version").stdout.split()[1].decode()
    assert {container(each)["image"].split(":")[1] for each in [deployment, job]} == {version}


def test_proxies_and_grace_periods_fit_the_services_limits():
    def check_proxy(settings, body_size, read_timeout):
        assert body_size == settings["BREPD_MAX_UPLOAD"].replace("MiB", "m")
        assert int(read_timeout.removesuffix("s")) > int(settings["BREPD_TIMEOUT"])

    def stopping_time(settings):
        return int(settings.get("BREPD_DRAIN_DELAY", 0)) + int(settings["BREPD_TIMEOUT"])

    deployment = rendered("ingress")["Deployment"]
    settings, notes = (
        variables(deployment),
        rendered("ingress")["Ingress"]["metadata"]["annotations"],
    )
    for prefix, size in [
        ("nginx.ingress.kubernetes.io", "proxy-body-size"),
        ("nginx.org", "client-max-body-size"),
    ]:
        check_proxy(settings, notes[f"{prefix}/{size}"], notes[f"{prefix}/proxy-read-timeout"])
    assert pod(deployment)["terminationGracePeriodSeconds"] > stopping_time(settings)

    settings = compose_service()["environment"]
    nginx = dict(re.findall(r"^ *(\w+) (\S+);", (DEPLOY / "nginx.conf").read_text(), re.MULTILINE))
    check_proxy(settings, nginx["client_max_body_size"], nginx["proxy_read_timeout"])
    assert int(compose_service()["stop_grace_period"].removesuffix("s")) > stopping_time(settings)


@pytest.mark.parametrize("source", ["compose", "kubernetes"])
def test_the_service_starts_with_the_deployed_settings_and_passes_its_probes(cli, source):
    deployment = rendered("ingress")["Deployment"]
    assert container(deployment)["args"] == json.loads(image_instruction("CMD")) == ["serve"]
    settings = compose_service()["environment"] if source == "compose" else variables(deployment)
    assert set(settings) <= known_variables(cli, "serve")

    with Service(env=settings | {"BREPD_API_KEY": "secret"}) as service:
        assert service.client.get("/v1/models").status_code == 401
        for probe in ["startupProbe", "readinessProbe", "livenessProbe"]:
            path = container(deployment)[probe]["httpGet"]["path"]
            assert service.client.get(path).status_code == 200
        _, *health_check = json.loads(image_instruction("HEALTHCHECK").split(" CMD ")[1])
        environment = os.environ | {"BREPD_LISTEN": service.url.removeprefix("http://")}
        assert cli(*health_check, env=environment).returncode == 0


def test_the_jobs_shards_do_each_file_once(cli, tmp_path):
    job = rendered("batch")["Job"]
    settings, count = variables(job), job["spec"]["completions"]
    assert list(settings) == ["INDEX", "BREPD_SHARD"]  # `$(NAME)` only sees earlier variables.
    mounts = {m["mountPath"]: tmp_path / m["name"] for m in container(job)["volumeMounts"]}
    parts, results = mounts["/parts"], mounts["/results"]
    parts.mkdir()
    part, names = step(box()), [f"part-{index}" for index in range(2 * count)]
    for name in names:
        (parts / f"{name}.step").write_bytes(part)
    (parts / "cut.step").write_bytes(part[:2000])

    def action_after(index):
        shard = settings["BREPD_SHARD"].replace("$(INDEX)", str(index))
        arguments = [mounts.get(argument, argument) for argument in container(job)["args"]]
        code = cli(*arguments, env=os.environ | {"BREPD_SHARD": shard}).returncode
        for rule in job["spec"]["podFailurePolicy"]["rules"]:
            if code in rule.get("onExitCodes", {}).get("values", []):
                return rule["action"]
        return "Retry" if code else "Complete"

    assert sorted(map(action_after, range(count))) == ["Complete"] * (count - 1) + ["FailIndex"]
    assert action_after(count) == "FailJob"
    manifests = [results / f"manifest-{index}-of-{count}.jsonl" for index in range(count)]
    rows = [json.loads(line) for path in manifests for line in path.read_text().splitlines()[1:]]
    expected = [(f"{name}.step", "done") for name in names] + [("cut.step", "failed")]
    assert sorted((row["input"], row["status"]) for row in rows) == sorted(expected)
    assert {path.stem for path in results.glob("*.npz")} == set(names)


@pytest.mark.skipif(not Path("/etc/debian_version").exists(), reason="the image is built on Debian")
def test_the_images_files_are_enough_to_load_the_binary(tmp_path):
    program = binary().resolve()
    subprocess.run([ROOT / "scripts" / "collect-runtime", tmp_path, program], check=True)
    folders = {str(path.parent) for path in tmp_path.rglob("*.so*")}
    environment = {"LD_LIBRARY_PATH": ":".join(folders), "LD_TRACE_LOADED_OBJECTS": "1"}
    loaded = subprocess.check_output([f"{tmp_path}{program}"], env=environment, text=True)
    libraries = re.findall(r"=> (/\S+)", loaded)
    assert any("libTKernel" in library for library in libraries)
    assert all(Path(library).is_relative_to(tmp_path) for library in libraries), loaded

    (licence,) = tmp_path.glob("usr/share/doc/libocct-foundation-*/copyright")
    assert "LGPL" in licence.read_text()
    assert sum(path.stat().st_size for path in tmp_path.rglob("*")) < 300e6
