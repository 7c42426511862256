"""Lists the packages, which pyproject.toml cannot do together with a renamed one.

The wheel carries the addon's top folder as `freecad_iso286.addon`, from where `iso286 install` copies it.
"""

from setuptools import find_packages, setup

setup(
    packages=[*find_packages(include=["freecad_iso286", "freecad_iso286.*"]), "freecad_iso286.addon"],
    package_dir={"freecad_iso286": "freecad_iso286", "freecad_iso286.addon": "."},
    package_data={
        "freecad_iso286.engine": ["data/*.csv"],
        "freecad_iso286.addon": ["package.xml", "LICENSE", "README.md", "resources/*.ui", "resources/*/*"],
    },
    include_package_data=False,
)
