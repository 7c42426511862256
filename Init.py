from freecad_iso286.document.watch import install

install()
