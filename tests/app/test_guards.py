"""What the server refuses, and what it does with input that is bad or odd."""

import json
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from tests.app.serving import EXAMPLES, started
from tests.cli.running import run

DESIGN = (EXAMPLES / "received.yaml").read_bytes()


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.fixture(scope="module")
def server(home):
    with started(home) as running:
        yield running


@pytest.fixture(scope="module")
def cookie(server):
    return {"Cookie": server.ask("GET", "/").headers["Set-Cookie"].partition(";")[0]}


@pytest.fixture(scope="module")
def review(server):
    return server.upload({"floor.yaml": DESIGN})["go"]


def test_the_first_line_is_a_loopback_address_with_a_long_token(server):
    assert urlsplit(server.address).hostname == "127.0.0.1"
    assert len(server.token) >= 32
    assert {"HttpOnly", "SameSite=Strict"} <= set(server.ask("GET", "/").headers["Set-Cookie"].split("; "))


@pytest.mark.parametrize("path", ["/", "/static/app.js", "/nowhere", "{}", "{}/download/answers", "{}/slabs/0"])
def test_nothing_is_served_without_the_token_or_its_cookie(server, cookie, review, path):
    path = path.format(review)
    assert server.ask("GET", path, headers=cookie, token=False).status == (404 if path == "/nowhere" else 200)
    wrong = {"Cookie": cookie["Cookie"][:-1]}
    for query, headers in (("", {}), ("?token=", {}), ("?token=%C5%9F", {}), ("", wrong)):
        response = server.ask("GET", path + query, headers=headers, token=False)
        assert (response.status, response.headers["Set-Cookie"]) == (403, None)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.invalid"},
        {"Host": "other.invalid:{}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_token(server, cookie, headers):
    headers = cookie | {name: value.format(server.port) for name, value in headers.items()}
    assert [server.ask(*request, headers=headers).status for request in (("GET", "/"), ("POST", "/quit"))] == [403, 403]
    assert server.ask("GET", "/", headers={"Origin": server.root}).status == 200


def test_the_cookie_does_not_serve_a_page_on_another_port(server, cookie):
    assert server.ask("GET", "/", headers=cookie | {"Sec-Fetch-Site": "same-site"}, token=False).status == 403


def test_the_policy_allows_nothing_inline_and_nothing_from_outside(server):
    policy = server.ask("GET", "/").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert {source for part in policy.split(";") for source in part.split()[1:]} == {"'none'", "'self'"}


def test_an_upload_over_the_stated_limit_is_refused(server):
    assert "At most 64 MB" in server.ask("GET", "/").text
    assert server.ask("POST", "/reviews", headers={"Content-Length": str(64 * 2**20 + 1)}).status == 413
    assert server.ask("GET", "/").status == 200


@pytest.mark.parametrize("name", ["../../up.yaml", "..\\..\\up.yaml", "{}/up.yaml", "CON.yaml", "ş" * 300 + ".yaml"])
def test_a_name_never_becomes_a_path(server, home, name):
    before = set(home.rglob("*.*"))
    address = server.upload({name.format(home): DESIGN})["go"]
    folder = home / "slabcheck-reviews" / address.rpartition("/")[2]
    assert set(home.rglob("*.*")) - before == {
        folder / "review.json",
        folder / "1/design.yaml",
        folder / "1/answers.yaml",
    }
    assert server.ask("GET", f"{address}/download/answers").status == 200


@pytest.mark.parametrize("path", ["/reviews/..", "/reviews/%2e%2e", "/static/../server.py", "{}/slabs/9", "{}/plans/9"])
def test_an_address_reaches_only_what_a_review_has(server, review, path):
    assert server.ask("GET", path.format(review)).status in (404, 422)


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"a.yaml": b""}, "a.yaml"),
        ({"a.xlsx": b"PK\x03\x04 cut short"}, "a.xlsx"),
        ({"a.GPR": bytes(range(256))}, "a.GPR"),
        ({"a.pdf": b"%PDF"}, "this kind of file cannot be read"),
        ({"a.yaml": DESIGN, "b.yaml": DESIGN + b"\n"}, "one project at a time"),
        ({"a.yaml": DESIGN, "b.yaml": b"answers: [{use: moon}]"}, "b.yaml:1"),
        ({}, "one project at a time"),
    ],
)
def test_a_bad_file_gets_its_errors_and_nothing_is_kept(server, home, files, said):
    before = set(home.rglob("*"))
    assert said in server.upload(files)["errors"][0]
    assert set(home.rglob("*")) == before


@pytest.mark.parametrize("part", ["answers", "waivers", "withdrawals", "trials"])
@pytest.mark.parametrize("body", ["", "[]", '{"entries": 3}', "{}"])
def test_a_malformed_request_is_no_crash(server, review, part, body):
    response = server.ask("POST", f"{review}/{part}", body)
    assert response.status in (400, 422)
    assert json.loads(response.text)["errors"]


def test_a_bad_answer_is_not_saved(server, review):
    before = server.ask("GET", f"{review}/download/answers").text
    answer = server.post(f"{review}/answers", {"entries": [{"slabs": ["D1"], "values": [[["top", "east"], "plenty"]]}]})
    assert "plenty" in answer["errors"][0]
    assert server.ask("GET", f"{review}/download/answers").text == before


def test_answers_that_come_alone_go_with_the_files_of_the_review(server):
    address = server.upload({"floor.yaml": DESIGN})["go"]
    assert server.upload({"theirs.yaml": b"answers: [{use: library}]"}, f"{address}/submissions")["go"] == address
    assert '<div id="verdict" class="fail">' in server.ask("GET", address).text


def test_a_page_of_the_submission_before_cannot_answer_for_the_new_one(server):
    address = server.upload({"floor.yaml": DESIGN})["go"]
    server.upload({"floor.yaml": DESIGN.replace(b"/150", b"/200")}, f"{address}/submissions")
    body = json.dumps({"entries": [{"values": [[["bars_complete"], "true"]]}]})
    old, new = (server.ask("POST", f"{address}/answers", body, {"Submission": number}) for number in "12")
    assert "out of date" in server.finished(old)["errors"][0]
    assert server.finished(new)["go"] == address


def test_a_damaged_review_does_not_hide_the_others(server, home, review):
    damaged = home / "slabcheck-reviews" / "20200101-000000-abcd"
    damaged.mkdir()
    (damaged / "review.json").write_text("{")
    page = server.ask("GET", "/").text
    assert "cannot be read as a review" in page
    assert review in page


def test_a_port_in_use_is_an_error_in_words(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--no-browser", "--folder", tmp_path, "--port", taken.getsockname()[1])
    assert result.exit_code == 2
    assert "cannot be used" in result.stderr


def test_the_shortcut_needs_no_console_and_opens_the_browser(tmp_path):
    script = """
import sys, urllib.request, webbrowser
from checker.cli.serve import from_shortcut
console, sys.stdout, sys.stderr = sys.stdout, None, None
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
webbrowser.open = lambda address: print(direct.open(address.replace("/?", "/quit?"), b"").status, file=console)
from_shortcut()
"""
    result = subprocess.run([sys.executable, "-c", script, "--folder", tmp_path], capture_output=True, timeout=60)
    assert (result.returncode, result.stdout.strip()) == (0, b"200")


def test_quit_ends_the_program(tmp_path):
    with started(tmp_path) as own:
        assert own.ask("POST", "/quit").status == 200
        assert own.process.wait(30) == 0
