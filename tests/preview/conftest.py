import pytest
from browsing import chromium
from using_the_app import User


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def user(browser):
    user = User(browser)
    yield user
    user.page.context.close()
    assert user.errors == []
