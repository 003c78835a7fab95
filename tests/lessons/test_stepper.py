"""Drives the steppers of lessons 1 to 7 in Chromium."""

import itertools
import unittest

import browser
from course import AWKWARD_NAMES, make_course, oracle, star_of
from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

# The built-in example: each node, then its parent.
PARENTS = {"A": None, **dict("BA CB DC EC FE GB HB IH JH KJ LA ML".split())}

# For each pair of nodes: clicks them, presses Next until it is spent, and notes the dark nodes.
EVERY_PAIR = """
const nodes = [...document.querySelectorAll(".stepper .node")];
const tag = (node) => node.querySelector(".tag").textContent;
const next = document.querySelector(".stepper .main");
return nodes.flatMap((u) => nodes.map((v) => {
  [u, v].forEach((node) => node.dispatchEvent(new MouseEvent("click")));
  while (next.getAttribute("aria-disabled") === "false") next.click();
  return [tag(u), tag(v), nodes.filter((node) => node.matches(".best")).map(tag)];
}));
"""
LIT = """
return [...document.querySelectorAll(".stepper [data-part]")]
  .map((part) => `${part.dataset.part} ${[...part.classList].sort()}`).sort();
"""


class Stepper(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.driver = cls.enterClassContext(browser.chromium())
        cls.course = make_course("example")

    def open(self, lesson, course=None):
        browser.open_page(self.driver, next((course or self.course).glob(f"{lesson}-*.html")))
        self.driver.execute_script("document.querySelector('.stepper').scrollIntoView()")

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def press(self, *keys):
        ActionChains(self.driver).send_keys(*keys).perform()

    def tearDown(self):
        self.assertEqual(browser.console_errors(self.driver), [])

    def test_every_pair_ends_on_the_oracles_node(self):
        for lesson in range(1, 7):
            self.open(lesson)
            expected = [[u, v, [oracle(PARENTS, u, v)]] for u, v in itertools.product(PARENTS, PARENTS)]
            self.assertEqual(sorted(self.driver.execute_script(EVERY_PAIR)), expected, lesson)

    def test_every_range_ends_on_its_minimum(self):
        self.open(7)
        cells = self.driver.find_elements(By.CSS_SELECTOR, '.stepper [data-part^="value:"]')
        values = [cell.get_attribute("textContent") for cell in cells]
        endings = self.driver.execute_script(EVERY_PAIR)
        self.assertEqual(len(endings), 144)
        for u, v, dark in endings:
            first, last = sorted((values.index(u), values.index(v)))
            self.assertEqual(dark, [min(values[first : last + 1], key=int)])

    def test_clicks_then_keys_go_forwards_and_back(self):
        self.open(6)
        self.find('.stepper [data-part="node:5"]').click()
        self.assertIn("second node", self.find(".sentence").text)
        self.find('.stepper [data-part="node:12"]').click()
        self.assertIn("F at position 6, M at position 22", self.find(".sentence").text)
        self.press(Keys.RIGHT)
        second_step = self.driver.execute_script(LIT)
        self.assertIn("blocks:1 cell,read", second_step)
        self.assertIn("first_visit:5 cell,seen", second_step)
        self.assertIn("tour:6 cell,covered,name", second_step)
        self.assertIn("node:5 asked,covered,node", second_step)
        self.press(Keys.RIGHT, Keys.RIGHT)
        self.assertNotEqual(self.driver.execute_script(LIT), second_step)
        self.press(Keys.LEFT, Keys.LEFT)
        self.assertEqual(self.driver.execute_script(LIT), second_step)
        self.press(Keys.END)
        self.assertIn("lca(F, M) = A", self.find(".sentence").text)
        self.press(Keys.HOME)
        self.assertIn("Step 1 of 5", self.find(".progress").text)

    def test_the_keyboard_alone_is_enough(self):
        self.open(1)
        self.driver.execute_script("document.querySelector('.stepper').focus()")
        controls = 6
        self.press(Keys.TAB * (controls + 4), Keys.ENTER, Keys.TAB * 2, Keys.SPACE, Keys.END)
        self.assertIn("lca(D, F) = C", self.find(".sentence").text)
        self.find(".stepper select").send_keys("M")
        self.assertIn("F is at depth 4 and M at depth 2", self.find(".sentence").text)

    def test_labels_stay_text(self):
        course = make_course("awkward", tree=star_of(AWKWARD_NAMES))
        for lesson in (1, 6):
            self.open(lesson, course)
            for node, name in enumerate(AWKWARD_NAMES, start=1):
                target = self.find(f'.stepper [data-part="node:{node}"]')
                self.assertEqual(target.find_element(By.TAG_NAME, "title").get_attribute("textContent"), name)
                target.click()
                target.click()
                self.press(Keys.END)
                answer = self.find(".sentence").get_attribute("textContent").split(") = ")[1]
                self.assertIn(name, answer)
            self.assertEqual(self.driver.find_elements(By.CSS_SELECTOR, ".stepper :is(b, img, a, em)"), [])
        self.open(1, course)
        cells = self.driver.find_elements(By.CSS_SELECTOR, ".names td + td")
        self.assertEqual([cell.text for cell in cells], ["root"] + AWKWARD_NAMES[:6])


if __name__ == "__main__":
    unittest.main()
