<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/graphml+xml">
    <comment>GraphML network</comment>
    <comment xml:lang="de">GraphML-Netz</comment>
    <comment xml:lang="fr">Réseau GraphML</comment>
    <sub-class-of type="application/xml"/>
    <generic-icon name="x-office-drawing"/>
    <glob pattern="*.graphml"/>
    <root-XML namespaceURI="http://graphml.graphdrawing.org/xmlns" localName="graphml"/>
  </mime-type>
</mime-info>
