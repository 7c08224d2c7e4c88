"""Serves the application: waitress for one process on any system, gunicorn for several."""

import logging
import socket
import sys
from typing import Any

from flask import Flask

from generator.errors import InputError
from problemsmith.web.background import start_jobs
from problemsmith.web.guards import MOST_UPLOAD_BYTES
from problemsmith.web.site import site_of

THREADS = 4


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        cause = f"the site cannot listen on {host}, port {port} ({error.strerror})"
        raise InputError(cause, "Choose another --port or --host.") from None


def serve(app: Flask, listener: socket.socket, workers: int) -> None:
    if workers == 1:
        _with_waitress(app, listener)
    elif sys.platform == "win32":
        raise InputError("Windows cannot run several workers", "Leave out --workers.")
    else:
        _with_gunicorn(app, listener, workers)


def _with_waitress(app: Flask, listener: socket.socket) -> None:
    from waitress import create_server

    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns of every short queue
    start_jobs(app)
    create_server(
        app,
        sockets=[listener],
        threads=THREADS,
        connection_limit=500 if sys.platform == "win32" else 900,
        max_request_body_size=2 * MOST_UPLOAD_BYTES,
        clear_untrusted_proxy_headers=False,  # `guards` decides how many proxies to believe
        ident="",
    ).run()


def _with_gunicorn(app: Flask, listener: socket.socket, workers: int) -> None:
    from gunicorn.app.base import BaseApplication

    site_of(app).engine.dispose()  # a connection must not cross a fork
    options: dict[str, Any] = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": THREADS,
        "keepalive": 75,
        "graceful_timeout": 10,
        "loglevel": "warning",
        "control_socket_disable": True,
        "post_worker_init": lambda _: start_jobs(app),
    }

    class Application(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Flask:
            return app

    Application().run()
