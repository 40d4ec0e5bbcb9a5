<?xml version="1.0" encoding="UTF-8"?>
<tileset name="yard" tilewidth="16" tileheight="16">
 <tileoffset x="0" y="0"/>
 <tile id="1"><objectgroup><object x="4" y="4" width="8" height="8"><ellipse/></object></objectgroup></tile>
</tileset>
