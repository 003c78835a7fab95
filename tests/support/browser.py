"""Headless Chromium for tests of generated pages. Importing it exits 77 if there is no browser."""

import contextlib
import json
import os
import pathlib
import shutil
import sys
import tempfile

SKIPPED = 77
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
DRIVER = shutil.which("chromedriver")

try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
except ImportError:
    webdriver = None

if not (webdriver and CHROMIUM and DRIVER):
    print("skipped: needs the packages chromium, chromium-driver and python3-selenium")
    sys.exit(SKIPPED)

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PHONE_WIDTH = 390
DESKTOP_WIDTH = 1280


@contextlib.contextmanager
def chromium():
    """Yields a Selenium driver with an empty profile."""
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with tempfile.TemporaryDirectory(prefix="lcabench-browser-") as profile:
        for flag in FLAGS + [f"--user-data-dir={profile}"]:
            options.add_argument(flag)
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            options.add_argument("--no-sandbox")  # Chromium will not start as root without it
        driver = webdriver.Chrome(service=Service(DRIVER), options=options)
        try:
            yield driver
        finally:
            driver.quit()


def open_page(driver, path, width=DESKTOP_WIDTH, height=900):
    """Loads a file in a viewport of that size, and forgets earlier requests and errors."""
    driver.get("about:blank")
    driver.execute_cdp_cmd(
        "Emulation.setDeviceMetricsOverride",
        {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False},
    )
    driver.get_log("performance")
    driver.get_log("browser")
    driver.get(pathlib.Path(path).resolve().as_uri())


def requests_made(driver):
    """The addresses fetched since the last call, but for data: ones. The page itself is one."""
    events = (json.loads(entry["message"])["message"] for entry in driver.get_log("performance"))
    addresses = (
        event["params"]["request"]["url"]
        for event in events
        if event["method"] == "Network.requestWillBeSent"
    )
    return [address for address in addresses if not address.startswith("data:")]


def console_errors(driver):
    """Errors logged since the last call."""
    return [entry["message"] for entry in driver.get_log("browser") if entry["level"] == "SEVERE"]


def horizontal_overflow(driver):
    """The pixels by which the page is wider than the viewport."""
    return driver.execute_script(
        "const page = document.documentElement; return page.scrollWidth - page.clientWidth;"
    )


def broken_images(driver):
    """The alt texts of the images that do not decode."""
    return driver.execute_async_script(
        """
        const images = [...document.images];
        images.forEach((image) => (image.loading = "eager"));
        Promise.all(images.map((image) => image.decode().then(() => [], () => [image.alt])))
          .then((failures) => arguments[0](failures.flat()));
        """
    )
