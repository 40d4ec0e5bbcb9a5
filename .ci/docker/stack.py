"""Runs a compose file's services as plain processes, on loopback and on free ports."""

import os
import re
import socket
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

Service = dict[str, Any]
PATIENCE = 180


def wait_for(what: str, condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(what)
        time.sleep(0.3)


def free_ports(count: int) -> list[int]:
    sockets = [socket.create_server(("127.0.0.1", 0)) for _ in range(count)]
    ports = [each.getsockname()[1] for each in sockets]
    for each in sockets:
        each.close()
    return ports


class Stack:
    def __init__(self, services: dict[str, Service], home: Path, postgres_port: int, broker_jars: str) -> None:
        self.services = services
        self.home = home
        self.broker = ["java", "-Xmx512m", "-XX:TieredStopAtLevel=1", "-cp", broker_jars]
        self.ports = dict(zip([8080, 9092, 19092, 19093], free_ports(4))) | {5432: postgres_port}
        self.processes: list[tuple[str, subprocess.Popen[bytes]]] = []

    def local(self, text: str) -> str:
        """With loopback for every service's name and for 'all addresses', and with our ports."""
        text = re.sub(rf"(?<![\w-])(({'|'.join(self.services)})(?=:\d)|0\.0\.0\.0)", "127.0.0.1", text)
        return re.sub(r"\b\d{4,5}\b", lambda port: str(self.ports.get(int(port[0]), port[0])), text)

    def settings(self, name: str) -> dict[str, str]:
        return {key: self.local(value) for key, value in self.services[name].get("environment", {}).items()}

    def is_healthy(self, name: str) -> bool:
        kind, *command = self.services[name]["healthcheck"]["test"]
        assert kind == "CMD"
        return subprocess.run([self.local(word) for word in command], capture_output=True).returncode == 0

    def start(self, name: str) -> None:
        for needed in self.services[name].get("depends_on", {}):
            wait_for(f"{needed} to be healthy", lambda: self.is_healthy(needed))
        folder = self.home / f"{name}-{len(self.processes)}"
        folder.mkdir()
        if name == "postgres":
            self.create_database()
            return
        if name == "kafka":
            command = self.format_broker(folder)
        else:
            command = ["steertune", *map(self.local, self.services[name]["command"])]
        with open(folder / "log", "wb") as log:
            environment = os.environ | self.settings(name)
            process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        self.processes.append((name, process))

    def create_database(self) -> None:
        """The server runs already; its image would make this database."""
        given = self.settings("postgres")
        login = ["-h", "127.0.0.1", "-p", str(self.ports[5432]), "-U", given["POSTGRES_USER"]]
        environment = os.environ | {"PGPASSWORD": given["POSTGRES_PASSWORD"]}
        subprocess.run(["createdb", *login, given["POSTGRES_DB"]], env=environment, check=True)

    def format_broker(self, folder: Path) -> list[str]:
        """Kafka's image reads KAFKA_LOG_DIRS as log.dirs, and so on."""
        given = self.settings("kafka") | {"KAFKA_LOG_DIRS": "data"}
        lines = [f"{key.removeprefix('KAFKA_').lower().replace('_', '.')}={value}\n" for key, value in given.items()]
        (folder / "server.properties").write_text("".join(lines))
        tool = ["kafka.tools.StorageTool", "format", "--cluster-id=c3RlZXJ0dW5lLWNoZWNrcw", "-c", "server.properties"]
        with open(folder / "log", "wb") as log:
            subprocess.run([*self.broker, *tool], cwd=folder, stdout=log, stderr=log, check=True)
        return [*self.broker, "kafka.Kafka", "server.properties"]

    def stop(self) -> list[tuple[str, int]]:
        """Sends SIGTERM to steertune's processes, as an engine would, and gives their exit codes."""
        ours = [(name, process) for name, process in self.processes if name != "kafka"]
        for _, process in ours:
            process.terminate()
        return [(name, process.wait(PATIENCE)) for name, process in ours]

    def kill(self) -> None:
        for _, process in self.processes:
            process.kill()
            process.wait()
