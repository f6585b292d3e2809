<?xml version="1.0" encoding="UTF-8"?>
<!-- .bin, .hex and .json belong to other programs too, so they are not claimed. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-turtle-playground">
    <comment>Turtle-graphics program</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.turtle"/>
    <glob pattern="*.psm" weight="40"/>
  </mime-type>
</mime-info>
