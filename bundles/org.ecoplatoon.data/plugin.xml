<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The first that recognises a file reads it. Those with sheets or variables implement FileFormat. -->
  <extension point="org.ecoplatoon.api.readers">
    <reader id="xlsx" name="Excel workbook" class="org.ecoplatoon.data.format.XlsxFormat" endings="xlsx xlsm"/>
    <reader id="xls" name="Excel 97 workbook" class="org.ecoplatoon.data.format.XlsFormat" endings="xls"/>
    <reader id="xml-spreadsheet" name="XML Spreadsheet 2003" class="org.ecoplatoon.data.format.XmlSpreadsheetFormat" endings="xml"/>
    <reader id="html" name="Tables of a web page" class="org.ecoplatoon.data.format.HtmlFormat"/>
    <reader id="mat" name="MATLAB file" class="org.ecoplatoon.data.format.MatFormat" endings="mat"/>
    <reader id="numpy" name="NumPy arrays" class="org.ecoplatoon.data.format.NumpyFormat" endings="npy npz"/>
    <reader id="modelica" name="Modelica tables" class="org.ecoplatoon.data.format.ModelicaFormat"/>
    <reader id="fcd" name="SUMO floating-car data" class="org.ecoplatoon.data.format.FcdReader" endings="xml"/>
    <reader id="gpx" name="GPX" class="org.ecoplatoon.data.format.GpxReader" endings="gpx"/>
    <reader id="vissim" name="Vissim vehicle record" class="org.ecoplatoon.data.format.VissimReader" endings="fzp"/>
  </extension>
</plugin>
