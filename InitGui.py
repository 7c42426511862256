from freecad_iso286.gui.workbench import install

install()
