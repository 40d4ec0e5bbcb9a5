"""Checks the compose file, and takes jobs through its services.

Arguments: what 'docker-compose config' printed, a new folder, PostgreSQL's port, and the broker's class path.
"""

import os
import subprocess
import sys
import urllib.request
from pathlib import Path

import yaml
from stack import Service, Stack, wait_for

JOB = """
scenarios: {train: [{generate: obstacle-field, count: 8}]}
combiners: [blend]
budget: {episodes: 200}
"""


def check_file(services: dict[str, Service]) -> None:
    for name, service in services.items():
        assert "healthcheck" in service, f"{name} has no health check"
        for port in service.get("ports", []):
            assert str(port).startswith("127.0.0.1:"), f"{name} publishes {port} beyond loopback"
    assert not {"ports", "container_name"} & services["worker"].keys(), "workers could not scale"


def check_services(stack: Stack) -> None:
    for name in "kafka", "collector", "worker", "service":
        assert not stack.is_healthy(name), f"{name} is healthy before it has started"
    for name in "postgres", "kafka", "collector", "worker", "worker", "service":
        stack.start(name)
    for name in stack.services:
        wait_for(f"{name} to be healthy", lambda: stack.is_healthy(name))

    url = stack.local("http://127.0.0.1:8080")
    token = stack.settings("service")["STEERTUNE_TOKEN"]

    def tune(name: str, *options: str) -> bytes:
        (stack.home / f"{name}.yaml").write_text(JOB)
        command = ["steertune", "tune", f"{name}.yaml", "--out", name, *options]
        environment = os.environ | {"STEERTUNE_TOKEN": token}
        subprocess.run(command, cwd=stack.home, env=environment, stdout=subprocess.DEVNULL, check=True, timeout=300)
        return (stack.home / name / "params.json").read_bytes()

    def is_listed(name: str) -> bool:
        request = urllib.request.Request(f"{url}/api/runs?status=finished")
        request.add_header("Authorization", f"Bearer {token}")
        with urllib.request.urlopen(request) as answer:
            return name in answer.read().decode()

    on_workers = tune("served", "--server", url)
    on_host = tune("streamed", "--store", "none", "--kafka", stack.local("127.0.0.1:9092"))
    assert on_workers == on_host, "the workers' result differs from the host's"
    wait_for("the collector to store the host's run", lambda: is_listed("streamed"))
    ends = stack.stop()
    assert all(code == 0 for _, code in ends), f"SIGTERM gave {ends}"


def main(config: str, home: str, postgres_port: str, broker_jars: str) -> None:
    services = yaml.safe_load(Path(config).read_text())["services"]
    check_file(services)
    stack = Stack(services, Path(home), int(postgres_port), broker_jars)
    try:
        check_services(stack)
    except Exception:
        for log in sorted(stack.home.glob("*/log")):
            print(f"--- {log}", *log.read_text().splitlines()[-20:], sep="\n", file=sys.stderr)
        raise
    finally:
        stack.kill()


if __name__ == "__main__":
    main(*sys.argv[1:])
