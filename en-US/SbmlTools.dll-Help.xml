<?xml version="1.0" encoding="utf-8"?>
<helpItems schema="maml" xmlns="http://msh" xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">
  <command:command>
    <command:details>
      <command:name>Add-SbmlOverlay</command:name>
      <command:verb>Add</command:verb>
      <command:noun>SbmlOverlay</command:noun>
      <maml:description>
        <maml:para>Shows your data on a map.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Species take a colour, and reactions a colour and a width. Elements without data turn grey, and a legend is added beside the map. The result is ordinary SBML Render, so it shows in every picture format and can be saved.</maml:para>
      <maml:para>Keys match ids, names and cross-references in any letter case, members of complexes included. One warning counts the keys that matched nothing. Numbers that fall on one element are averaged; of several texts the first is used.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-SbmlOverlay</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Data</maml:name>
          <maml:description>
            <maml:para>Objects, a hashtable, or the path of a CSV or TSV file. The file may have any common encoding and separator, decimal commas, a title above the header, blank rows and NA.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject[]</command:parameterValue>
          <dev:type>
            <maml:name>PSObject[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Key</maml:name>
          <maml:description>
            <maml:para>The column of ids, names or identifiers. The default is the first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Maximum</maml:name>
          <maml:description>
            <maml:para>The value at the high end of the scale.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Minimum</maml:name>
          <maml:description>
            <maml:para>The value at the low end of the scale, to keep one scale across figures.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Palette</maml:name>
          <maml:description>
            <maml:para>BlueRed, PurpleOrange, Viridis, Blues or Reds, or two or more colours from low to high. The default is BlueRed, centred on zero, for data of both signs, and otherwise Viridis.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Title</maml:name>
          <maml:description>
            <maml:para>The heading of the legend. The default is the names of the columns.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Value</maml:name>
          <maml:description>
            <maml:para>The columns to show, as stripes if there are several. Text gets one colour for each value. It can be left out when the table has two columns.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-SbmlOverlay</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Data</maml:name>
          <maml:description>
            <maml:para>Objects, a hashtable, or the path of a CSV or TSV file. The file may have any common encoding and separator, decimal commas, a title above the header, blank rows and NA.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject[]</command:parameterValue>
          <dev:type>
            <maml:name>PSObject[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Key</maml:name>
          <maml:description>
            <maml:para>The column of ids, names or identifiers. The default is the first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Maximum</maml:name>
          <maml:description>
            <maml:para>The value at the high end of the scale.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Minimum</maml:name>
          <maml:description>
            <maml:para>The value at the low end of the scale, to keep one scale across figures.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Palette</maml:name>
          <maml:description>
            <maml:para>BlueRed, PurpleOrange, Viridis, Blues or Reds, or two or more colours from low to high. The default is BlueRed, centred on zero, for data of both signs, and otherwise Viridis.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Title</maml:name>
          <maml:description>
            <maml:para>The heading of the legend. The default is the names of the columns.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Value</maml:name>
          <maml:description>
            <maml:para>The columns to show, as stripes if there are several. Text gets one colour for each value. It can be left out when the table has two columns.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-SbmlOverlay</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Data</maml:name>
          <maml:description>
            <maml:para>Objects, a hashtable, or the path of a CSV or TSV file. The file may have any common encoding and separator, decimal commas, a title above the header, blank rows and NA.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject[]</command:parameterValue>
          <dev:type>
            <maml:name>PSObject[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Key</maml:name>
          <maml:description>
            <maml:para>The column of ids, names or identifiers. The default is the first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Maximum</maml:name>
          <maml:description>
            <maml:para>The value at the high end of the scale.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Minimum</maml:name>
          <maml:description>
            <maml:para>The value at the low end of the scale, to keep one scale across figures.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Palette</maml:name>
          <maml:description>
            <maml:para>BlueRed, PurpleOrange, Viridis, Blues or Reds, or two or more colours from low to high. The default is BlueRed, centred on zero, for data of both signs, and otherwise Viridis.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Title</maml:name>
          <maml:description>
            <maml:para>The heading of the legend. The default is the names of the columns.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Value</maml:name>
          <maml:description>
            <maml:para>The columns to show, as stripes if there are several. Text gets one colour for each value. It can be left out when the table has two columns.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Data</maml:name>
        <maml:description>
          <maml:para>Objects, a hashtable, or the path of a CSV or TSV file. The file may have any common encoding and separator, decimal commas, a title above the header, blank rows and NA.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>The column of ids, names or identifiers. The default is the first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Maximum</maml:name>
        <maml:description>
          <maml:para>The value at the high end of the scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Minimum</maml:name>
        <maml:description>
          <maml:para>The value at the low end of the scale, to keep one scale across figures.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Palette</maml:name>
        <maml:description>
          <maml:para>BlueRed, PurpleOrange, Viridis, Blues or Reds, or two or more colours from low to high. The default is BlueRed, centred on zero, for data of both signs, and otherwise Viridis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading of the legend. The default is the names of the columns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>The columns to show, as stripes if there are several. Text gets one colour for each value. It can be left out when the table has two columns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Show expression</maml:title>
        <dev:code>Add-SbmlOverlay examples/maps/egfr.xml -Data examples/expression.csv -Key Gene -Value log2FC_6h |
    Export-SbmlImage expression.png</dev:code>
        <dev:remarks>
          <maml:para>Up is red and down is blue.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Show fluxes</maml:title>
        <dev:code>Add-SbmlOverlay examples/maps/respiration.xml -Data @{ HK = 5; PK = 10 } | Export-SbmlSvg fluxes.svg</dev:code>
        <dev:remarks>
          <maml:para>Larger fluxes have wider lines.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Set-SbmlStyle</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlImage</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Compare-SbmlDocument</command:name>
      <command:verb>Compare</command:verb>
      <command:noun>SbmlDocument</command:noun>
      <maml:description>
        <maml:para>Lists what changed between two versions of a map.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Reports added, removed, changed and moved elements, across formats and levels. XML formatting and order do not count, nor does a name that only repeats an id.</maml:para>
      <maml:para>It compares the network with its gates, the mathematics, flux bounds, objectives, genes and gene rules, groups, the logic of qualitative models, and the diagrams. Numbers of the model are compared to twelve digits, and a move of half a unit or less does not count.</maml:para>
      <maml:para>Between two files of one kind, such as two SBML files, whatever else differs gives a row too: another package, an unknown annotation, an attribute that no object shows. Its Property is a path in the markup. Metaids and the markup of diagrams, such as the width of a line, change along with much else, so they are listed only if nothing else differs, and then only the first ten with a count of the rest.</maml:para>
      <maml:para>Between two formats it compares only what both can hold. Between two levels of SBML, or two versions of fbc, it passes over what one merely states in another way.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="ReferenceObject">
          <maml:name>Reference</maml:name>
          <maml:description>
            <maml:para>The older version: a document, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="1" aliases="DifferenceObject, InputObject">
          <maml:name>Difference</maml:name>
          <maml:description>
            <maml:para>The newer version: a document, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>AsDocument</maml:name>
          <maml:description>
            <maml:para>Gives a map with the changes coloured and a legend, in place of the list.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IgnoreLayout</maml:name>
          <maml:description>
            <maml:para>Compares the models alone.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>AsDocument</maml:name>
        <maml:description>
          <maml:para>Gives a map with the changes coloured and a legend, in place of the list.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="1" aliases="DifferenceObject, InputObject">
        <maml:name>Difference</maml:name>
        <maml:description>
          <maml:para>The newer version: a document, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>IgnoreLayout</maml:name>
        <maml:description>
          <maml:para>Compares the models alone.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="ReferenceObject">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The older version: a document, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDifference</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each difference.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List what a selection leaves out</maml:title>
        <dev:code>$part = Select-SbmlNetwork examples/maps/egfr.xml -Compartment nucleus
Compare-SbmlDocument examples/maps/egfr.xml $part -IgnoreLayout</dev:code>
        <dev:remarks>
          <maml:para>Gives one row for each difference.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Draw the changes</maml:title>
        <dev:code>$renamed = Import-SbmlDocument -Content ((Get-Content examples/maps/egfr.xml) -replace 'Proliferation', 'Growth')
Compare-SbmlDocument examples/maps/egfr.xml $renamed -AsDocument | Export-SbmlSvg changes.svg</dev:code>
        <dev:remarks>
          <maml:para>The changed node is coloured.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Convert-SbmlLayout</command:name>
      <command:verb>Convert</command:verb>
      <command:noun>SbmlLayout</command:noun>
      <maml:description>
        <maml:para>Converts a diagram to another format.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives a new document in the format that you name, with as much of the model and the diagram as that format can hold. A model with no diagram is laid out first. Pipe the result to Export-SbmlDocument to save it.</maml:para>
      <maml:para>The losses that the writer knows of are summed up in one warning, and listed in the Diagnostics of the result. Some losses go unreported. Conversion says what each target keeps.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Convert-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>KeepSource</maml:name>
          <maml:description>
            <maml:para>Keeps the source diagram's annotation beside the new one.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The one layout to convert. Without it, the main layout is converted and, where the target can hold several, the others of its format too.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Level</maml:name>
          <maml:description>
            <maml:para>The SBML level to write. The default is the level of the source, unless the target needs another.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">2</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">3</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Strict</maml:name>
          <maml:description>
            <maml:para>Fails if the writer reports a loss. Some losses are not reported.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>To</maml:name>
          <maml:description>
            <maml:para>The format to write.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">SbmlLayout</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CellDesigner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JDesigner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inoh</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sbgn</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DiagramFormat</command:parameterValue>
          <dev:type>
            <maml:name>DiagramFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Convert-SbmlLayout</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>KeepSource</maml:name>
          <maml:description>
            <maml:para>Keeps the source diagram's annotation beside the new one.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The one layout to convert. Without it, the main layout is converted and, where the target can hold several, the others of its format too.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Level</maml:name>
          <maml:description>
            <maml:para>The SBML level to write. The default is the level of the source, unless the target needs another.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">2</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">3</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Strict</maml:name>
          <maml:description>
            <maml:para>Fails if the writer reports a loss. Some losses are not reported.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>To</maml:name>
          <maml:description>
            <maml:para>The format to write.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">SbmlLayout</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CellDesigner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JDesigner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inoh</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sbgn</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DiagramFormat</command:parameterValue>
          <dev:type>
            <maml:name>DiagramFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Convert-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>KeepSource</maml:name>
          <maml:description>
            <maml:para>Keeps the source diagram's annotation beside the new one.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The one layout to convert. Without it, the main layout is converted and, where the target can hold several, the others of its format too.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Level</maml:name>
          <maml:description>
            <maml:para>The SBML level to write. The default is the level of the source, unless the target needs another.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">2</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">3</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Strict</maml:name>
          <maml:description>
            <maml:para>Fails if the writer reports a loss. Some losses are not reported.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>To</maml:name>
          <maml:description>
            <maml:para>The format to write.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">SbmlLayout</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CellDesigner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JDesigner</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inoh</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sbgn</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DiagramFormat</command:parameterValue>
          <dev:type>
            <maml:name>DiagramFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>KeepSource</maml:name>
        <maml:description>
          <maml:para>Keeps the source diagram's annotation beside the new one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The one layout to convert. Without it, the main layout is converted and, where the target can hold several, the others of its format too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Level</maml:name>
        <maml:description>
          <maml:para>The SBML level to write. The default is the level of the source, unless the target needs another.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">2</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">3</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Fails if the writer reports a loss. Some losses are not reported.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>To</maml:name>
        <maml:description>
          <maml:para>The format to write.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">SbmlLayout</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">CellDesigner</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JDesigner</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Inoh</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sbgn</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">DiagramFormat</command:parameterValue>
        <dev:type>
          <maml:name>DiagramFormat</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Turn a CellDesigner map into standard SBML</maml:title>
        <dev:code>Convert-SbmlLayout examples/maps/egfr.xml -To SbmlLayout -Level 3 | Export-SbmlDocument standard.xml</dev:code>
        <dev:remarks>
          <maml:para>The result is drawn exactly as its source.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Convert a folder</maml:title>
        <dev:code>Convert-SbmlLayout examples/maps/* -To Sbgn | Export-SbmlDocument sbgn/</dev:code>
        <dev:remarks>
          <maml:para>Each file gets the extension .sbgn.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Expand-SbmlDocument</command:name>
      <command:verb>Expand</command:verb>
      <command:noun>SbmlDocument</command:noun>
      <maml:description>
        <maml:para>Flattens a model that is made of submodels.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives one model that holds what all the submodels hold, with the deletions, replacements and conversion factors of the comp package carried out. The species ATP of the submodel liver becomes liver__ATP, and the ids of the main model stay. A document that does not use comp is passed on as it is.</maml:para>
      <maml:para>An external model is read only from the document's own folder or below, or from its own archive. A missing model or element, a model that contains itself, and a deleted element that is still used are errors.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Expand-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Expand-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Expand-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The flat model.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List the species of all submodels</maml:title>
        <dev:code>Expand-SbmlDocument examples/models/cascade.xml | Get-SbmlSpecies</dev:code>
        <dev:remarks>
          <maml:para>Gives seven species, where the main model alone has four.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Save a model for a program without comp</maml:title>
        <dev:code>Expand-SbmlDocument examples/models/cascade.xml | Export-SbmlDocument flat.xml</dev:code>
        <dev:remarks>
          <maml:para>The file has the level and version of its source.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SbmlDocument</command:name>
      <command:verb>Export</command:verb>
      <command:noun>SbmlDocument</command:noun>
      <maml:description>
        <maml:para>Saves a document in its own format.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>A document that was only read is written back byte for byte. A name that ends in .gz is compressed, and one that ends in .omex is a COMBINE archive of the document and the images that it draws.</maml:para>
      <maml:para>No input of the pipeline is replaced without -Force. The one exception is a document saved by name over the file that it came from. Any other file that is in the way could be an input still to come, so it is replaced when the pipeline ends, and stays as it was if the pipeline is stopped or throws. With -PassThru that file and all later ones are output only then, when -PipelineVariable holds the last input. -Force replaces at once, except in the folder that the document came from.</maml:para>
      <maml:para>A loop gives each file a pipeline of its own, which cannot know the other inputs. So when the destination is the document's own folder, a file there that holds another model, or a damaged one, needs -Force too. A model is another if its id differs and at most half of its species have a namesake in the document.</maml:para>
      <maml:para>A warning says what goes when a file is replaced by a document in another diagram format, and when an archive loses other entries. It comes before the file is written, so -WarningAction Stop keeps the file. An extension that contradicts the content, such as .sbgn for SBML, gives a warning too.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, makes any missing folders, and lets a document replace an input of the pipeline.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken, though a replacement may wait as described above. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SbmlDocument</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, makes any missing folders, and lets a document replace an input of the pipeline.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same as -Path, taken exactly as typed.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken, though a replacement may wait as described above. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, makes any missing folders, and lets a document replace an input of the pipeline.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, taken exactly as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs each file that is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken, though a replacement may wait as described above. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Save a compressed copy</maml:title>
        <dev:code>Import-SbmlDocument examples/maps/egfr.xml | Export-SbmlDocument egfr.xml.gz</dev:code>
        <dev:remarks>
          <maml:para>Every cmdlet reads it directly.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Convert-SbmlLayout</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SbmlGraph</command:name>
      <command:verb>Export</command:verb>
      <command:noun>SbmlGraph</command:noun>
      <maml:description>
        <maml:para>Writes the signed network of a model as SIF or GraphML.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Writes the species and the edges that Get-SbmlInteraction lists, for Cytoscape, Gephi, networkx and the like. SIF holds only ids and effects. GraphML also holds names, classes, compartments, signs and reactions.</maml:para>
      <maml:para>-Path is what gets written, and a graph never replaces a model file.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SbmlGraph</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Format</maml:name>
          <maml:description>
            <maml:para>The format. Without it, the extension of -Path decides, and a folder gets GraphML.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Sif</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GraphML</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GraphFormat</command:parameterValue>
          <dev:type>
            <maml:name>GraphFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SbmlGraph</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Format</maml:name>
          <maml:description>
            <maml:para>The format. Without it, the extension of -Path decides, and a folder gets GraphML.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Sif</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GraphML</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GraphFormat</command:parameterValue>
          <dev:type>
            <maml:name>GraphFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same as -Path, taken exactly as typed.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format. Without it, the extension of -Path decides, and a folder gets GraphML.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Sif</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GraphML</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">GraphFormat</command:parameterValue>
        <dev:type>
          <maml:name>GraphFormat</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, taken exactly as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs each file that is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Write a network for Cytoscape</maml:title>
        <dev:code>Import-SbmlDocument examples/maps/egfr.xml | Export-SbmlGraph egfr.graphml</dev:code>
        <dev:remarks>
          <maml:para>The extension chooses the format.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Write a folder as SIF</maml:title>
        <dev:code>Get-ChildItem examples/maps | Export-SbmlGraph networks/ -Format Sif</dev:code>
        <dev:remarks>
          <maml:para>Writes one file for each map.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlInteraction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SbmlHtml</command:name>
      <command:verb>Export</command:verb>
      <command:noun>SbmlHtml</command:noun>
      <maml:description>
        <maml:para>Writes a map as one page to explore.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The page needs no other file and no network. Readers can pan and zoom by mouse, touch or keyboard, search by name or identifier, click an element for its details and neighbours, switch between layouts, and download the SVG.</maml:para>
      <maml:para>The arrow keys move the map, + and - zoom, 0 fits it, and / goes to the search box.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SbmlHtml</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SbmlHtml</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same as -Path, taken exactly as typed.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Background</maml:name>
        <maml:description>
          <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, taken exactly as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs each file that is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Style</maml:name>
        <maml:description>
          <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Publish a map</maml:title>
        <dev:code>Import-SbmlDocument examples/maps/egfr.xml | Export-SbmlHtml egfr.html</dev:code>
        <dev:remarks>
          <maml:para>The one file can be mailed or put on a web site.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Show-SbmlLayout</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlSvg</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SbmlImage</command:name>
      <command:verb>Export</command:verb>
      <command:noun>SbmlImage</command:noun>
      <maml:description>
        <maml:para>Draws a map as PNG or PDF.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>A PDF is vector graphics with selectable text. A diagram unit is a 96th of an inch, and a PNG may have up to 500 megapixels. A model with no diagram is laid out first, and one with submodels is flattened.</maml:para>
      <maml:para>Labels may be in any script that an installed font has. Arabic, Hebrew, Devanagari and the like are shaped and ordered as in the SVG, where each line is a left-to-right paragraph.</maml:para>
      <maml:para>This cmdlet needs a font, and the native libraries of SkiaSharp and HarfBuzzSharp, which the module brings for Windows, Linux and macOS on x64 and Arm64. Without them it gives an error, and SVG still works.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SbmlImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Dpi</maml:name>
          <maml:description>
            <maml:para>Pixels to the inch; the default is 96. Without -Width, the picture gets more pixels and keeps its size on paper.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Format</maml:name>
          <maml:description>
            <maml:para>The default follows the extension of -Path, and is PNG for a folder.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Png</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ImageFormat</command:parameterValue>
          <dev:type>
            <maml:name>ImageFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Scale</maml:name>
          <maml:description>
            <maml:para>Enlarges the picture by a factor.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Width</maml:name>
          <maml:description>
            <maml:para>The width in pixels, in place of a scale.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SbmlImage</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Dpi</maml:name>
          <maml:description>
            <maml:para>Pixels to the inch; the default is 96. Without -Width, the picture gets more pixels and keeps its size on paper.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Format</maml:name>
          <maml:description>
            <maml:para>The default follows the extension of -Path, and is PNG for a folder.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Png</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ImageFormat</command:parameterValue>
          <dev:type>
            <maml:name>ImageFormat</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same as -Path, taken exactly as typed.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Scale</maml:name>
          <maml:description>
            <maml:para>Enlarges the picture by a factor.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Width</maml:name>
          <maml:description>
            <maml:para>The width in pixels, in place of a scale.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Background</maml:name>
        <maml:description>
          <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Dpi</maml:name>
        <maml:description>
          <maml:para>Pixels to the inch; the default is 96. Without -Width, the picture gets more pixels and keeps its size on paper.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The default follows the extension of -Path, and is PNG for a folder.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Png</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pdf</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">ImageFormat</command:parameterValue>
        <dev:type>
          <maml:name>ImageFormat</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, taken exactly as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs each file that is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Scale</maml:name>
        <maml:description>
          <maml:para>Enlarges the picture by a factor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Style</maml:name>
        <maml:description>
          <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>The width in pixels, in place of a scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Make a figure for print</maml:title>
        <dev:code>Import-SbmlDocument examples/maps/egfr.xml | Export-SbmlImage egfr.png -Dpi 300</dev:code>
        <dev:remarks>
          <maml:para>The file records its density.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Make PDFs of a folder</maml:title>
        <dev:code>Get-ChildItem examples/maps | Export-SbmlImage pdf/ -Format Pdf</dev:code>
        <dev:remarks>
          <maml:para>Each has one page, the size of its map.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlSvg</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SbmlReport</command:name>
      <command:verb>Export</command:verb>
      <command:noun>SbmlReport</command:noun>
      <maml:description>
        <maml:para>Writes findings as SARIF, JUnit, GitHub annotations or a baseline.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Writes one report when the pipeline ends, and an empty one if nothing was piped. A report never replaces a model file.</maml:para>
      <maml:para>Sarif is SARIF 2.1.0, with a result for every finding. JUnit has a suite for each file and a test for each code. GitHub is the commands that a workflow step prints to get annotations. In those two, a repeated message, and a kind of hint with more than five messages, is shown once with its count. All three give paths relative to the current folder, for the files below it.</maml:para>
      <maml:para>When Get-SbmlDiagnostic is in the same pipeline, a file that it cannot read is an error in the report, and a file without findings is a JUnit test that passes. Findings that were kept in a variable tell of neither.</maml:para>
      <maml:para>Baseline is what -Baseline of Test-SbmlDocument and Get-SbmlDiagnostic takes. Data checks describes it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SbmlReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file to write. A folder, or a path that ends in a separator, gets one report for each checked file, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FailOn</maml:name>
          <maml:description>
            <maml:para>The least severity that fails a JUnit test. The default is Error. Lesser findings are the output of a test that passes. Other formats do not use it.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Format</maml:name>
          <maml:description>
            <maml:para>Without it, the extension decides: .sarif or .sarif.json is Sarif, .xml or .junit is JUnit, .txt or .log is GitHub, and .json or .baseline is Baseline. A folder needs it.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Sarif</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JUnit</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GitHub</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Baseline</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A finding, also from a job, CSV or JSON. A document, a file or a path is checked, and stands for all its findings.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SbmlReport</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FailOn</maml:name>
          <maml:description>
            <maml:para>The least severity that fails a JUnit test. The default is Error. Lesser findings are the output of a test that passes. Other formats do not use it.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Format</maml:name>
          <maml:description>
            <maml:para>Without it, the extension decides: .sarif or .sarif.json is Sarif, .xml or .junit is JUnit, .txt or .log is GitHub, and .json or .baseline is Baseline. A folder needs it.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Sarif</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JUnit</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GitHub</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Baseline</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A finding, also from a job, CSV or JSON. A document, a file or a path is checked, and stands for all its findings.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same as -Path, taken exactly as typed.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>FailOn</maml:name>
        <maml:description>
          <maml:para>The least severity that fails a JUnit test. The default is Error. Lesser findings are the output of a test that passes. Other formats do not use it.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Without it, the extension decides: .sarif or .sarif.json is Sarif, .xml or .junit is JUnit, .txt or .log is GitHub, and .json or .baseline is Baseline. A folder needs it.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Sarif</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JUnit</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GitHub</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Baseline</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A finding, also from a job, CSV or JSON. A document, a file or a path is checked, and stands for all its findings.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, taken exactly as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs each file that is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. A folder, or a path that ends in a separator, gets one report for each checked file, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A finding, a document, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Write SARIF</maml:title>
        <dev:code>Get-SbmlDiagnostic examples/maps/* | Export-SbmlReport findings.sarif</dev:code>
        <dev:remarks>
          <maml:para>The extension chooses the format.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Annotate a pull request</maml:title>
        <dev:code>Get-SbmlDiagnostic examples/maps/* | Export-SbmlReport annotations.txt -Format GitHub
Get-Content annotations.txt</dev:code>
        <dev:remarks>
          <maml:para>GitHub shows each printed line at its place in the map.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlDiagnostic</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SbmlSvg</command:name>
      <command:verb>Export</command:verb>
      <command:noun>SbmlSvg</command:noun>
      <maml:description>
        <maml:para>Draws a map as SVG.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The SVG is in the diagram's own coordinates, with real text, no script and no outside reference. Each glyph is a group with data-id and data-model-id. The same input always gives the same bytes.</maml:para>
      <maml:para>A model with no diagram is laid out first, and one with submodels is flattened. -Path is what gets written, and a picture never replaces a model file.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SbmlSvg</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SbmlSvg</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same as -Path, taken exactly as typed.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
          <maml:name>NoClobber</maml:name>
          <maml:description>
            <maml:para>Refuses to replace a file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs each file that is written.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Background</maml:name>
        <maml:description>
          <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file, and makes any missing folders.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="Named" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, taken exactly as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs each file that is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. A folder, or a path that ends in a separator, gets one file for each input, named after it. A file is replaced in one step, so a failure leaves the old one whole.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Style</maml:name>
        <maml:description>
          <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Draw a folder</maml:title>
        <dev:code>Get-ChildItem examples/maps | Export-SbmlSvg figures/</dev:code>
        <dev:remarks>
          <maml:para>Writes one picture for each map.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Draw with no background</maml:title>
        <dev:code>Export-SbmlSvg egfr.svg -InputObject examples/maps/egfr.xml -Background none</dev:code>
        <dev:remarks>
          <maml:para>The picture is transparent.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlImage</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlHtml</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlAnnotation</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlAnnotation</command:noun>
      <maml:description>
        <maml:para>Lists the cross-references in a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives one row for each cross-reference of the model or of anything in it, members of complexes included. All spellings of a reference give the same Database and Identifier: MIRIAM URNs, compact identifiers, addresses at identifiers.org, bioregistry.io and the OBO Foundry, and some at the databases' own sites.</maml:para>
      <maml:para>Identifiers in notes count too, and have FromNotes. The keys are HUGO, HGNC, UNIPROT, ENTREZ, GeneID, Ensembl, RefSeq, GENECARDS, REACTOME, KEGG, CID, EC, CHEBI, GO, PMID and DOI, in any case, and forms such as EntrezGene_ID. A colon must follow, and then an identifier in the database's form, so KEGG:1457 is not one. A species also has those of its CellDesigner protein, gene or RNA. Notes give no qualifier, so an article is isDescribedBy, a GO term or an EC number is isVersionOf, a molecule on a complex, a reaction, a compartment or the model is hasPart, and the rest is is. Conversions keep them as notes, and write no RDF for them.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlAnnotation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Database</maml:name>
          <maml:description>
            <maml:para>Only references to these databases, such as uniprot or chebi.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlAnnotation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Database</maml:name>
          <maml:description>
            <maml:para>Only references to these databases, such as uniprot or chebi.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlAnnotation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Database</maml:name>
          <maml:description>
            <maml:para>Only references to these databases, such as uniprot or chebi.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Database</maml:name>
        <maml:description>
          <maml:para>Only references to these databases, such as uniprot or chebi.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlAnnotation</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each cross-reference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List UniProt accessions</maml:title>
        <dev:code>Get-SbmlAnnotation examples/maps/egfr.xml -Database uniprot</dev:code>
        <dev:remarks>
          <maml:para>ElementId says what each belongs to.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlSpecies</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlCompartment</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlCompartment</command:noun>
      <maml:description>
        <maml:para>Lists the compartments of a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each compartment with its size and the compartment outside it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlCompartment</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlCompartment</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlCompartment</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those with one of these ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlCompartment</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each compartment.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List compartments</maml:title>
        <dev:code>Get-SbmlCompartment examples/maps/egfr.xml</dev:code>
        <dev:remarks>
          <maml:para>Gives one object for each.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlSpecies</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlDiagnostic</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlDiagnostic</command:noun>
      <maml:description>
        <maml:para>Lists what is wrong with a map, and where.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Checks the model and its diagrams, and adds curation hints. Diagnostics says what is checked and lists the codes, and SBGN-ML has the rules of SBGN.</maml:para>
      <maml:para>Each finding has a stable Code, a Severity, a Line, and a Message with advice. Rule is libSBML's number or libSBGN's id, where one applies. ElementId and ElementName say what it is about, and the message has the name after each id. Fingerprint is what a baseline knows it by.</maml:para>
      <maml:para>Findings come in the order of their lines. Hints of which a document has more than 100 with one code come last.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlDiagnostic</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Baseline</maml:name>
          <maml:description>
            <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Code</maml:name>
          <maml:description>
            <maml:para>Only findings with these codes or rules, such as UnknownSpecies, 21111 or pd101*.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ExcludeCode</maml:name>
          <maml:description>
            <maml:para>Codes or rules to leave out.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Severity</maml:name>
          <maml:description>
            <maml:para>Only findings of these severities.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Information</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DiagnosticSeverity[]</command:parameterValue>
          <dev:type>
            <maml:name>DiagnosticSeverity[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Summary</maml:name>
          <maml:description>
            <maml:para>Gives only the first finding of each code, rule and severity in a document, errors first. Occurrences and the end of the message say how many it stands for.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlDiagnostic</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Baseline</maml:name>
          <maml:description>
            <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Code</maml:name>
          <maml:description>
            <maml:para>Only findings with these codes or rules, such as UnknownSpecies, 21111 or pd101*.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ExcludeCode</maml:name>
          <maml:description>
            <maml:para>Codes or rules to leave out.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Severity</maml:name>
          <maml:description>
            <maml:para>Only findings of these severities.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Information</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DiagnosticSeverity[]</command:parameterValue>
          <dev:type>
            <maml:name>DiagnosticSeverity[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Summary</maml:name>
          <maml:description>
            <maml:para>Gives only the first finding of each code, rule and severity in a document, errors first. Occurrences and the end of the message say how many it stands for.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlDiagnostic</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Baseline</maml:name>
          <maml:description>
            <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Code</maml:name>
          <maml:description>
            <maml:para>Only findings with these codes or rules, such as UnknownSpecies, 21111 or pd101*.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ExcludeCode</maml:name>
          <maml:description>
            <maml:para>Codes or rules to leave out.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Severity</maml:name>
          <maml:description>
            <maml:para>Only findings of these severities.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Information</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DiagnosticSeverity[]</command:parameterValue>
          <dev:type>
            <maml:name>DiagnosticSeverity[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Summary</maml:name>
          <maml:description>
            <maml:para>Gives only the first finding of each code, rule and severity in a document, errors first. Occurrences and the end of the message say how many it stands for.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Code</maml:name>
        <maml:description>
          <maml:para>Only findings with these codes or rules, such as UnknownSpecies, 21111 or pd101*.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>ExcludeCode</maml:name>
        <maml:description>
          <maml:para>Codes or rules to leave out.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Severity</maml:name>
        <maml:description>
          <maml:para>Only findings of these severities.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Information</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">DiagnosticSeverity[]</command:parameterValue>
        <dev:type>
          <maml:name>DiagnosticSeverity[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Summary</maml:name>
        <maml:description>
          <maml:para>Gives only the first finding of each code, rule and severity in a document, errors first. Occurrences and the end of the message say how many it stands for.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDiagnostic</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each finding.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Count findings by kind</maml:title>
        <dev:code>Get-SbmlDiagnostic examples/maps/* -Summary</dev:code>
        <dev:remarks>
          <maml:para>Shows what to mend first.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlEvent</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlEvent</command:noun>
      <maml:description>
        <maml:para>Lists the events of a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each event with its Trigger, Delay, Priority and Assignments. Formulas are infix text.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlEvent</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlEvent</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlEvent</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlEvent</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each event.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: See what an event changes</maml:title>
        <dev:code>(Get-SbmlEvent examples/models/dosing.xml -Id second_dose).Assignments</dev:code>
        <dev:remarks>
          <maml:para>Gives each variable with its new value.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlRule</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlParameter</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlGene</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlGene</command:noun>
      <maml:description>
        <maml:para>Lists the genes of a metabolic model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each gene with its Label, its cross-references and the ids of the Reactions whose rules name it.</maml:para>
      <maml:para>Version 1 of the fbc package and older COBRA files have no list of genes. Their genes are those that the rules name.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlGene</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlGene</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlGene</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlGene</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each gene.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find what a gene is needed for</maml:title>
        <dev:code>Get-SbmlGene examples/models/fermentation.xml -Name pfkA</dev:code>
        <dev:remarks>
          <maml:para>The locus tag b3916 finds the same gene.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlReaction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlGroup</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Select-SbmlNetwork</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlGlyph</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlGlyph</command:noun>
      <maml:description>
        <maml:para>Lists the glyphs of a diagram.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives every glyph, nested ones too, in absolute coordinates: X and Y are its top left corner, and Points the vertices of its curve. BasePoints has the two control points of each Bézier segment. A glyph has the id that it has in its file.</maml:para>
      <maml:para>Active says whether a node is drawn as active, and UnitsOfInformation has the texts in the small boxes on its outline.</maml:para>
      <maml:para>Fill, Stroke and StrokeWidth are those of a node's body or of a line, in the layout's default style. A colour is #rrggbb, #rrggbbaa or none, and a gradient gives its darkest. FontFamily, FontSize, FontColor, Bold and Italic are those of a text, or of a node's label. All of these are null for a glyph that no style covers, which pictures draw in the default notation.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlGlyph</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Kind</maml:name>
          <maml:description>
            <maml:para>Only glyphs of these kinds.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Compartment</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Species</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Reaction</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Link</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Other</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GlyphKind[]</command:parameterValue>
          <dev:type>
            <maml:name>GlyphKind[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ModelId</maml:name>
          <maml:description>
            <maml:para>Only glyphs that show the model elements with these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlGlyph</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Kind</maml:name>
          <maml:description>
            <maml:para>Only glyphs of these kinds.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Compartment</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Species</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Reaction</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Link</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Other</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GlyphKind[]</command:parameterValue>
          <dev:type>
            <maml:name>GlyphKind[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ModelId</maml:name>
          <maml:description>
            <maml:para>Only glyphs that show the model elements with these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlGlyph</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Kind</maml:name>
          <maml:description>
            <maml:para>Only glyphs of these kinds.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Compartment</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Species</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Reaction</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Link</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Other</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GlyphKind[]</command:parameterValue>
          <dev:type>
            <maml:name>GlyphKind[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ModelId</maml:name>
          <maml:description>
            <maml:para>Only glyphs that show the model elements with these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Only glyphs of these kinds.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Compartment</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Species</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Reaction</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Link</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Other</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">GlyphKind[]</command:parameterValue>
        <dev:type>
          <maml:name>GlyphKind[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>ModelId</maml:name>
        <maml:description>
          <maml:para>Only glyphs that show the model elements with these ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlGlyph</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each glyph.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find where a protein is drawn</maml:title>
        <dev:code>Get-SbmlGlyph examples/maps/egfr.xml -Kind Species -ModelId kras*</dev:code>
        <dev:remarks>
          <maml:para>A species may have several glyphs.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: List the active nodes with their colours</maml:title>
        <dev:code>Get-SbmlGlyph examples/maps/egfr.xml -Kind Species | Where-Object Active | Select-Object Label, Fill, FontSize</dev:code>
        <dev:remarks>
          <maml:para>Curators often mark their own categories by colour.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlLayout</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlGroup</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlGroup</command:noun>
      <maml:description>
        <maml:para>Lists the groups of a model, such as its pathways.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each group with its Kind and the ids of its Members. A member that names another group's list of members stands for all of those.</maml:para>
      <maml:para>A model without groups has one for each SUBSYSTEM: in the notes of its reactions, with that name as its id.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlGroup</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlGroup</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlGroup</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlGroup</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each group.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Count the reactions of each pathway</maml:title>
        <dev:code>Get-SbmlGroup examples/models/fermentation.xml | Select-Object Name, { $_.Members.Count }</dev:code>
        <dev:remarks>
          <maml:para>Glycolysis has four.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlReaction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlGene</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Select-SbmlNetwork</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlInteraction</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlInteraction</command:noun>
      <maml:description>
        <maml:para>Lists the signed edges between the species of a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives an edge from each reactant and each modifier of a reaction to each product, and from each input of a transition to each output. Effect is Production, Activation, Inhibition or, where the file gives no sign, Modulation. Sign says the same as 1, -1 or 0, and Role has the file's own word, such as Catalysis.</maml:para>
      <maml:para>A reversible reaction gives edges both ways. Where a reaction only removes something, its modifiers act on the reactants with the opposite sign. The inputs of a logic gate each get an edge, and a Not gate turns the sign over. A model with submodels is flattened first.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlInteraction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only the edges with one of these species, by id or name, at either end.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlInteraction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only the edges with one of these species, by id or name, at either end.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlInteraction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only the edges with one of these species, by id or name, at either end.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Species</maml:name>
        <maml:description>
          <maml:para>Only the edges with one of these species, by id or name, at either end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlInteraction</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each edge.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Find the inhibitions in a map</maml:title>
        <dev:code>Get-SbmlInteraction examples/maps/egfr.xml | Where-Object Effect -eq Inhibition</dev:code>
        <dev:remarks>
          <maml:para>Gives one object for each.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Save the edges round some species</maml:title>
        <dev:code>Get-SbmlInteraction examples/models/cascade.xml -Species MEK* | Export-Csv edges.csv</dev:code>
        <dev:remarks>
          <maml:para>The table has the ids and the names of both ends.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlGraph</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlReaction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlLayout</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlLayout</command:noun>
      <maml:description>
        <maml:para>Lists the diagrams in a file.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives one layout for each diagram, in every format that the file holds. A layout can be piped to any cmdlet that takes a document, which then works on that layout.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="Layout">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlLayout</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="Layout">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="Layout">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="Layout">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those with one of these ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlLayout</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each diagram.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Draw every diagram of a file</maml:title>
        <dev:code>Get-SbmlLayout examples/maps/jak-stat.inoh | Export-SbmlSvg views/</dev:code>
        <dev:remarks>
          <maml:para>Each picture is named after the file and the layout.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlGlyph</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlSvg</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlParameter</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlParameter</command:noun>
      <maml:description>
        <maml:para>Lists the parameters of a model, local ones too.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives the parameters of the whole model, and then those of each kinetic law, whose Reaction says where they belong.</maml:para>
      <maml:para>Value is the number that the file gives. Get-SbmlRule lists the formulas that replace it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlParameter</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlParameter</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlParameter</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlParameter</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each parameter.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List the rate constants</maml:title>
        <dev:code>Get-SbmlParameter examples/models/dosing.xml | Where-Object Reaction</dev:code>
        <dev:remarks>
          <maml:para>Gives the two local parameters.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlRule</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlReaction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlReaction</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlReaction</command:noun>
      <maml:description>
        <maml:para>Lists the reactions of a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each reaction with its type, reactants, products, modifiers and kinetic law as infix text. Equation has the ids of the species, and NamedEquation their names. A Stoichiometry that a formula sets is null.</maml:para>
      <maml:para>In a metabolic model it has a LowerBound, an UpperBound, an ObjectiveCoefficient, a GeneRule, and the ids of its Genes and Groups. They come from the fbc and groups packages or, in older COBRA files, from notes and the parameters of kinetic laws. A bound is null where there is none, or a formula sets it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlReaction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Gene</maml:name>
          <maml:description>
            <maml:para>Only reactions whose gene rule names one of these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Group</maml:name>
          <maml:description>
            <maml:para>Only reactions in one of these groups, or in a group inside one. They are found in the same way as genes.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IncludeComponent</maml:name>
          <maml:description>
            <maml:para>Lets -Species match the members of complexes too.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only reactions in which a species with one of these ids or names takes part.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlReaction</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Gene</maml:name>
          <maml:description>
            <maml:para>Only reactions whose gene rule names one of these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Group</maml:name>
          <maml:description>
            <maml:para>Only reactions in one of these groups, or in a group inside one. They are found in the same way as genes.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IncludeComponent</maml:name>
          <maml:description>
            <maml:para>Lets -Species match the members of complexes too.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only reactions in which a species with one of these ids or names takes part.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlReaction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Gene</maml:name>
          <maml:description>
            <maml:para>Only reactions whose gene rule names one of these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Group</maml:name>
          <maml:description>
            <maml:para>Only reactions in one of these groups, or in a group inside one. They are found in the same way as genes.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IncludeComponent</maml:name>
          <maml:description>
            <maml:para>Lets -Species match the members of complexes too.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only reactions in which a species with one of these ids or names takes part.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Only reactions whose gene rule names one of these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Group</maml:name>
        <maml:description>
          <maml:para>Only reactions in one of these groups, or in a group inside one. They are found in the same way as genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those with one of these ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>IncludeComponent</maml:name>
        <maml:description>
          <maml:para>Lets -Species match the members of complexes too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Species</maml:name>
        <maml:description>
          <maml:para>Only reactions in which a species with one of these ids or names takes part.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlReaction</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each reaction.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List the reactions that involve ATP</maml:title>
        <dev:code>Get-SbmlReaction examples/maps/respiration.xml -Species ATP</dev:code>
        <dev:remarks>
          <maml:para>ATP may be a reactant, a product or a modifier.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: List the bounds and genes of a pathway</maml:title>
        <dev:code>Get-SbmlReaction examples/models/fermentation.xml -Group Glycolysis |
    Select-Object Id, NamedEquation, LowerBound, UpperBound, GeneRule</dev:code>
        <dev:remarks>
          <maml:para>Gene rules are written in gene ids.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlSpecies</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Select-SbmlNetwork</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlRule</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlRule</command:noun>
      <maml:description>
        <maml:para>Lists the rules, initial assignments, constraints and functions of a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each with its Kind, the Variable that it sets and its Formula as infix text. One that has no id of its own takes that of its variable.</maml:para>
      <maml:para>The user-defined constraints of fbc version 3 are constraints too.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlRule</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Kind</maml:name>
          <maml:description>
            <maml:para>Only those of these kinds.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">AssignmentRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RateRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlgebraicRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InitialAssignment</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Constraint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">FunctionDefinition</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlRule</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Kind</maml:name>
          <maml:description>
            <maml:para>Only those of these kinds.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">AssignmentRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RateRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlgebraicRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InitialAssignment</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Constraint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">FunctionDefinition</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlRule</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Kind</maml:name>
          <maml:description>
            <maml:para>Only those of these kinds.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">AssignmentRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RateRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AlgebraicRule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InitialAssignment</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Constraint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">FunctionDefinition</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Only those of these kinds.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">AssignmentRule</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RateRule</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AlgebraicRule</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">InitialAssignment</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Constraint</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">FunctionDefinition</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlRule</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each rule.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List the differential equations that rules give</maml:title>
        <dev:code>Get-SbmlRule examples/models/dosing.xml -Kind RateRule</dev:code>
        <dev:remarks>
          <maml:para>The formula is the rate at which the variable changes.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlEvent</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlParameter</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlSpecies</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlSpecies</command:noun>
      <maml:description>
        <maml:para>Lists the species of a model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each species, qualitative ones too, with its class, modifications, components, notes and cross-references. Escapes in CellDesigner names are decoded.</maml:para>
      <maml:para>A metabolite has a Formula and a Charge, from the fbc package or from FORMULA: and CHARGE: in its notes. A qualitative species has an InitialLevel and a MaxLevel.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlSpecies</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Class</maml:name>
          <maml:description>
            <maml:para>Only species of these classes.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
          <dev:type>
            <maml:name>SpeciesClass[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Compartment</maml:name>
          <maml:description>
            <maml:para>Only species in the compartments with these ids or names.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IncludeComponent</maml:name>
          <maml:description>
            <maml:para>Also gives the members of complexes, to any depth, each after its complex.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlSpecies</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Class</maml:name>
          <maml:description>
            <maml:para>Only species of these classes.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
          <dev:type>
            <maml:name>SpeciesClass[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Compartment</maml:name>
          <maml:description>
            <maml:para>Only species in the compartments with these ids or names.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IncludeComponent</maml:name>
          <maml:description>
            <maml:para>Also gives the members of complexes, to any depth, each after its complex.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlSpecies</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Class</maml:name>
          <maml:description>
            <maml:para>Only species of these classes.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
          <dev:type>
            <maml:name>SpeciesClass[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Compartment</maml:name>
          <maml:description>
            <maml:para>Only species in the compartments with these ids or names.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those with one of these ids.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>IncludeComponent</maml:name>
          <maml:description>
            <maml:para>Also gives the members of complexes, to any depth, each after its complex.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Class</maml:name>
        <maml:description>
          <maml:para>Only species of these classes.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
        <dev:type>
          <maml:name>SpeciesClass[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Compartment</maml:name>
        <maml:description>
          <maml:para>Only species in the compartments with these ids or names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those with one of these ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>IncludeComponent</maml:name>
        <maml:description>
          <maml:para>Also gives the members of complexes, to any depth, each after its complex.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those with one of these names. An element that has no name goes by its id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlSpecies</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each species.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Save the proteins</maml:title>
        <dev:code>Get-SbmlSpecies examples/maps/egfr.xml -Class Protein | Export-Csv proteins.csv</dev:code>
        <dev:remarks>
          <maml:para>Lists are written as readable text.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Find what is phosphorylated</maml:title>
        <dev:code>Get-SbmlSpecies examples/maps/egfr.xml -IncludeComponent |
    Where-Object { $_.Modifications.State -contains 'Phosphorylated' }</dev:code>
        <dev:remarks>
          <maml:para>Members of complexes are searched too.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlReaction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlAnnotation</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlStyle</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlStyle</command:noun>
      <maml:description>
        <maml:para>Lists the styles in which a diagram can be drawn.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives the layout's local and global render information. The -Style parameter of the picture cmdlets takes their ids and names.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlStyle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlStyle</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlStyle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlStyle</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each style.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: List the styles of a recoloured map</maml:title>
        <dev:code>Set-SbmlStyle examples/maps/egfr.xml -Theme Dark | Get-SbmlStyle</dev:code>
        <dev:remarks>
          <maml:para>The map's own style is still there.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Set-SbmlStyle</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlSvg</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SbmlTransition</command:name>
      <command:verb>Get</command:verb>
      <command:noun>SbmlTransition</command:noun>
      <maml:description>
        <maml:para>Lists the transitions of a logical model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives each transition of the qual package with its Inputs and their signs, and its Outputs. Those take the ResultLevel of the one of its Terms whose Formula is true, or else the DefaultLevel.</maml:para>
      <maml:para>Signs are those that the file states. They are not worked out from the terms.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SbmlTransition</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only transitions that have one of these species as an input or an output.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlTransition</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only transitions that have one of these species as an input or an output.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-SbmlTransition</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>Only transitions that have one of these species as an input or an output.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Only those that these values find. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins. One without wildcards that finds nothing gives a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Only those that these values find, in the same way as -Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Species</maml:name>
        <maml:description>
          <maml:para>Only transitions that have one of these species as an input or an output.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlTransition</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each transition.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Read the rule of one species</maml:title>
        <dev:code>Get-SbmlTransition examples/models/p53.xml -Id to_Mdm2</dev:code>
        <dev:remarks>
          <maml:para>Mdm2 is on if p53 is on and ATM is off.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlSpecies</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Select-SbmlNetwork</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SbmlDocument</command:name>
      <command:verb>Import</command:verb>
      <command:noun>SbmlDocument</command:noun>
      <maml:description>
        <maml:para>Reads SBML, CellDesigner, JDesigner, INOH or SBGN-ML as a document.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>A document holds the model, its diagrams and the bytes of its file. It never changes: every editing cmdlet returns a new one. Other cmdlets also take paths, so import when you use a file more than once.</maml:para>
      <maml:para>A file that needed repairs gives one warning, and its Diagnostics property lists them. A file that cannot be read gives an error that names the line and the cause, and the pipeline goes on.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Content</maml:name>
          <maml:description>
            <maml:para>XML text to read in place of a file.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Content</maml:name>
        <maml:description>
          <maml:para>XML text to read in place of a file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Read a folder of maps</maml:title>
        <dev:code>Import-SbmlDocument examples/maps/*</dev:code>
        <dev:remarks>
          <maml:para>Gives one document for each file.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Read text</maml:title>
        <dev:code>Import-SbmlDocument -Content (Get-Content examples/maps/egfr.xml -Raw)</dev:code>
        <dev:remarks>
          <maml:para>The document has no Path.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlDiagnostic</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-SbmlLayout</command:name>
      <command:verb>New</command:verb>
      <command:noun>SbmlLayout</command:noun>
      <maml:description>
        <maml:para>Lays out a model that has no diagram, or only part of one.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Puts species inside their compartments with nothing overlapping, and draws side compounds such as ATP and water as small copies beside their reactions. These are found by name, identifier and number of reactions. A qualitative model gets its influence graph.</maml:para>
      <maml:para>Glyphs that the file already has keep their places, and the result's diagram is SBML Layout and Render. A file whose diagram lacks nothing is returned as it is, in its own format, unless you give -Replace.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Algorithm</maml:name>
          <maml:description>
            <maml:para>Layered suits signalling and Force metabolism. The default, Auto, picks.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Force</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Layered</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">LayoutAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>LayoutAlgorithm</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>MainCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Replace</maml:name>
          <maml:description>
            <maml:para>Starts afresh, and does not keep the glyphs that the file has.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Seed</maml:name>
          <maml:description>
            <maml:para>Another seed gives another map, and the same seed the same.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>SideCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-SbmlLayout</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Algorithm</maml:name>
          <maml:description>
            <maml:para>Layered suits signalling and Force metabolism. The default, Auto, picks.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Force</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Layered</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">LayoutAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>LayoutAlgorithm</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>MainCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Replace</maml:name>
          <maml:description>
            <maml:para>Starts afresh, and does not keep the glyphs that the file has.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Seed</maml:name>
          <maml:description>
            <maml:para>Another seed gives another map, and the same seed the same.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>SideCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Algorithm</maml:name>
          <maml:description>
            <maml:para>Layered suits signalling and Force metabolism. The default, Auto, picks.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Force</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Layered</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">LayoutAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>LayoutAlgorithm</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>MainCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Replace</maml:name>
          <maml:description>
            <maml:para>Starts afresh, and does not keep the glyphs that the file has.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Seed</maml:name>
          <maml:description>
            <maml:para>Another seed gives another map, and the same seed the same.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>SideCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>Layered suits signalling and Force metabolism. The default, Auto, picks.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Force</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Layered</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">LayoutAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>LayoutAlgorithm</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>MainCompound</maml:name>
        <maml:description>
          <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Replace</maml:name>
        <maml:description>
          <maml:para>Starts afresh, and does not keep the glyphs that the file has.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Another seed gives another map, and the same seed the same.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>SideCompound</maml:name>
        <maml:description>
          <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Lay out a model and save it</maml:title>
        <dev:code>New-SbmlLayout examples/maps/respiration.xml -Seed 2 -MainCompound CO2 | Export-SbmlDocument drawn.xml</dev:code>
        <dev:remarks>
          <maml:para>Carbon dioxide is drawn once.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Select-SbmlNetwork</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlSvg</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Select-SbmlNetwork</command:name>
      <command:verb>Select</command:verb>
      <command:noun>SbmlNetwork</command:noun>
      <maml:description>
        <maml:para>Cuts out a part of a network.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives the neighbourhood of species or reactions, the content of compartments or groups, the reactions of genes, or all the shortest paths between species. Several kinds of selection add up. No step goes through a side compound such as ATP. A walk with a direction, and a path, follow the flux bounds of a reaction where it has any.</maml:para>
      <maml:para>The result keeps its positions and styles, as SBML Layout and Render, and is a valid model with the parameters, functions, units and genes that it needs. Groups and objectives keep those of their members that remain.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Select-SbmlNetwork</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Compartment</maml:name>
          <maml:description>
            <maml:para>The ids or names of compartments to take, with the reactions that lie wholly in them.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Depth</maml:name>
          <maml:description>
            <maml:para>How many reactions to go. The default is one from a species, and none beyond a reaction.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Direction</maml:name>
          <maml:description>
            <maml:para>Which way to go. The default is Both.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Both</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Upstream</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Downstream</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NetworkDirection</command:parameterValue>
          <dev:type>
            <maml:name>NetworkDirection</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>From</maml:name>
          <maml:description>
            <maml:para>The species where paths start.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Gene</maml:name>
          <maml:description>
            <maml:para>Takes the reactions whose gene rules name these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Group</maml:name>
          <maml:description>
            <maml:para>Takes the members of these groups, and of the groups inside them. They are found in the same way as genes.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>MainCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Reaction</maml:name>
          <maml:description>
            <maml:para>The ids or names of the reactions to start from.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>SideCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>The ids or names of the species to start from. A member of a complex stands for its complex.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>To</maml:name>
          <maml:description>
            <maml:para>The species where paths end.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Select-SbmlNetwork</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Compartment</maml:name>
          <maml:description>
            <maml:para>The ids or names of compartments to take, with the reactions that lie wholly in them.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Depth</maml:name>
          <maml:description>
            <maml:para>How many reactions to go. The default is one from a species, and none beyond a reaction.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Direction</maml:name>
          <maml:description>
            <maml:para>Which way to go. The default is Both.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Both</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Upstream</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Downstream</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NetworkDirection</command:parameterValue>
          <dev:type>
            <maml:name>NetworkDirection</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>From</maml:name>
          <maml:description>
            <maml:para>The species where paths start.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Gene</maml:name>
          <maml:description>
            <maml:para>Takes the reactions whose gene rules name these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Group</maml:name>
          <maml:description>
            <maml:para>Takes the members of these groups, and of the groups inside them. They are found in the same way as genes.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>MainCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Reaction</maml:name>
          <maml:description>
            <maml:para>The ids or names of the reactions to start from.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>SideCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>The ids or names of the species to start from. A member of a complex stands for its complex.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>To</maml:name>
          <maml:description>
            <maml:para>The species where paths end.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Select-SbmlNetwork</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Compartment</maml:name>
          <maml:description>
            <maml:para>The ids or names of compartments to take, with the reactions that lie wholly in them.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Depth</maml:name>
          <maml:description>
            <maml:para>How many reactions to go. The default is one from a species, and none beyond a reaction.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Direction</maml:name>
          <maml:description>
            <maml:para>Which way to go. The default is Both.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Both</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Upstream</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Downstream</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NetworkDirection</command:parameterValue>
          <dev:type>
            <maml:name>NetworkDirection</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>From</maml:name>
          <maml:description>
            <maml:para>The species where paths start.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Gene</maml:name>
          <maml:description>
            <maml:para>Takes the reactions whose gene rules name these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Group</maml:name>
          <maml:description>
            <maml:para>Takes the members of these groups, and of the groups inside them. They are found in the same way as genes.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>MainCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Reaction</maml:name>
          <maml:description>
            <maml:para>The ids or names of the reactions to start from.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>SideCompound</maml:name>
          <maml:description>
            <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Species</maml:name>
          <maml:description>
            <maml:para>The ids or names of the species to start from. A member of a complex stands for its complex.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>To</maml:name>
          <maml:description>
            <maml:para>The species where paths end.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Compartment</maml:name>
        <maml:description>
          <maml:para>The ids or names of compartments to take, with the reactions that lie wholly in them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many reactions to go. The default is one from a species, and none beyond a reaction.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Direction</maml:name>
        <maml:description>
          <maml:para>Which way to go. The default is Both.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Both</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Upstream</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Downstream</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">NetworkDirection</command:parameterValue>
        <dev:type>
          <maml:name>NetworkDirection</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The species where paths start.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Takes the reactions whose gene rules name these genes. A value may be an id, an id without R_, M_ or G_, a name or a cross-reference, and the closest kind of match wins.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Group</maml:name>
        <maml:description>
          <maml:para>Takes the members of these groups, and of the groups inside them. They are found in the same way as genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>MainCompound</maml:name>
        <maml:description>
          <maml:para>The ids or names of species never to treat as side compounds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Reaction</maml:name>
        <maml:description>
          <maml:para>The ids or names of the reactions to start from.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>SideCompound</maml:name>
        <maml:description>
          <maml:para>The ids or names of species to treat as side compounds, besides those that are recognised.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Species</maml:name>
        <maml:description>
          <maml:para>The ids or names of the species to start from. A member of a complex stands for its complex.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>To</maml:name>
        <maml:description>
          <maml:para>The species where paths end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Draw what lies downstream of a kinase</maml:title>
        <dev:code>Select-SbmlNetwork examples/maps/egfr.xml -Species BRAF -Direction Downstream -Depth 2 | Export-SbmlSvg braf.svg</dev:code>
        <dev:remarks>
          <maml:para>Nodes stay where their author put them.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Trace a path</maml:title>
        <dev:code>Select-SbmlNetwork examples/maps/respiration.xml -From glc -To Lactate | Get-SbmlReaction</dev:code>
        <dev:remarks>
          <maml:para>Lists glycolysis.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 3: Draw one pathway of a metabolic model</maml:title>
        <dev:code>Select-SbmlNetwork examples/models/fermentation.xml -Group Glycolysis | Export-SbmlSvg glycolysis.svg</dev:code>
        <dev:remarks>
          <maml:para>The model has no diagram, so the part is laid out.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-SbmlLayout</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Set-SbmlStyle</command:name>
      <command:verb>Set</command:verb>
      <command:noun>SbmlStyle</command:noun>
      <maml:description>
        <maml:para>Highlights elements of a map, or gives it a theme.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Give -Theme alone, or one or more of -Fill, -Stroke, -StrokeWidth and -FontSize for the elements that -Id, -Name and -Class choose. With no choice, every species is changed. The result's diagram is SBML Layout and Render.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Set-SbmlStyle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Class</maml:name>
          <maml:description>
            <maml:para>The classes of the species to change.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
          <dev:type>
            <maml:name>SpeciesClass[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Fill</maml:name>
          <maml:description>
            <maml:para>The fill, as #RRGGBB, #RRGGBBAA or a common name. Labels turn white on a dark one.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FontSize</maml:name>
          <maml:description>
            <maml:para>The size of labels.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>The ids of the species, reactions or compartments to change.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>The names of the species, reactions or compartments to change.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Stroke</maml:name>
          <maml:description>
            <maml:para>The colour of outlines and of a reaction's lines.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>StrokeWidth</maml:name>
          <maml:description>
            <maml:para>The width of outlines and of a reaction's lines.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Theme</maml:name>
          <maml:description>
            <maml:para>A look for the whole map. Original takes off every theme, highlight and overlay.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Original</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Grayscale</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dark</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SbmlTheme</command:parameterValue>
          <dev:type>
            <maml:name>SbmlTheme</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Set-SbmlStyle</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Class</maml:name>
          <maml:description>
            <maml:para>The classes of the species to change.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
          <dev:type>
            <maml:name>SpeciesClass[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Fill</maml:name>
          <maml:description>
            <maml:para>The fill, as #RRGGBB, #RRGGBBAA or a common name. Labels turn white on a dark one.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FontSize</maml:name>
          <maml:description>
            <maml:para>The size of labels.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>The ids of the species, reactions or compartments to change.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>The names of the species, reactions or compartments to change.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Stroke</maml:name>
          <maml:description>
            <maml:para>The colour of outlines and of a reaction's lines.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>StrokeWidth</maml:name>
          <maml:description>
            <maml:para>The width of outlines and of a reaction's lines.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Theme</maml:name>
          <maml:description>
            <maml:para>A look for the whole map. Original takes off every theme, highlight and overlay.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Original</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Grayscale</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dark</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SbmlTheme</command:parameterValue>
          <dev:type>
            <maml:name>SbmlTheme</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Set-SbmlStyle</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Class</maml:name>
          <maml:description>
            <maml:para>The classes of the species to change.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
          <dev:type>
            <maml:name>SpeciesClass[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Fill</maml:name>
          <maml:description>
            <maml:para>The fill, as #RRGGBB, #RRGGBBAA or a common name. Labels turn white on a dark one.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FontSize</maml:name>
          <maml:description>
            <maml:para>The size of labels.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Id</maml:name>
          <maml:description>
            <maml:para>The ids of the species, reactions or compartments to change.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>The names of the species, reactions or compartments to change.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Stroke</maml:name>
          <maml:description>
            <maml:para>The colour of outlines and of a reaction's lines.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>StrokeWidth</maml:name>
          <maml:description>
            <maml:para>The width of outlines and of a reaction's lines.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Theme</maml:name>
          <maml:description>
            <maml:para>A look for the whole map. Original takes off every theme, highlight and overlay.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Original</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Grayscale</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dark</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SbmlTheme</command:parameterValue>
          <dev:type>
            <maml:name>SbmlTheme</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Class</maml:name>
        <maml:description>
          <maml:para>The classes of the species to change.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Unspecified</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Rna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AntisenseRna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SimpleMolecule</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ion</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Drug</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Phenotype</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Complex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Degraded</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Unknown</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PerturbingAgent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BiologicalActivity</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">SpeciesClass[]</command:parameterValue>
        <dev:type>
          <maml:name>SpeciesClass[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Fill</maml:name>
        <maml:description>
          <maml:para>The fill, as #RRGGBB, #RRGGBBAA or a common name. Labels turn white on a dark one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>FontSize</maml:name>
        <maml:description>
          <maml:para>The size of labels.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>The ids of the species, reactions or compartments to change.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names of the species, reactions or compartments to change.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Stroke</maml:name>
        <maml:description>
          <maml:para>The colour of outlines and of a reaction's lines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>StrokeWidth</maml:name>
        <maml:description>
          <maml:para>The width of outlines and of a reaction's lines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Theme</maml:name>
        <maml:description>
          <maml:para>A look for the whole map. Original takes off every theme, highlight and overlay.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Original</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Grayscale</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dark</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">SbmlTheme</command:parameterValue>
        <dev:type>
          <maml:name>SbmlTheme</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SbmlTools.SbmlDocument</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, which never changes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Point out the kinases on a grey map</maml:title>
        <dev:code>Set-SbmlStyle examples/maps/egfr.xml -Theme Grayscale |
    Set-SbmlStyle -Name BRAF, MAP* -Fill '#e69f00' | Export-SbmlSvg kinases.svg</dev:code>
        <dev:remarks>
          <maml:para>Changes build on one another.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Add-SbmlOverlay</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlStyle</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Show-SbmlLayout</command:name>
      <command:verb>Show</command:verb>
      <command:noun>SbmlLayout</command:noun>
      <maml:description>
        <maml:para>Opens a map in the browser.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Writes the page of Export-SbmlHtml to the temporary folder and opens it, with the program that $env:BROWSER names or else the default browser.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Show-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs the file of the page.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Show-SbmlLayout</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs the file of the page.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Show-SbmlLayout</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Background</maml:name>
          <maml:description>
            <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Layout</maml:name>
          <maml:description>
            <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Outputs the file of the page.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>Style</maml:name>
          <maml:description>
            <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be done, and does nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Background</maml:name>
        <maml:description>
          <maml:para>A colour as #RRGGBB, #RRGGBBAA or a common name, or none for a transparent picture. The default is the style's, or white.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Layout</maml:name>
        <maml:description>
          <maml:para>The id or name of the layout to use. Without it, the main layout is used: the one with the most glyphs. A side view such as a block diagram, a layout left from an older model, and one whose nodes all lie in one place are taken only if there is no other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Outputs the file of the page.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>Style</maml:name>
        <maml:description>
          <maml:para>The id or name of a style that Get-SbmlStyle lists. The default is the layout's first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be done, and does nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Look at a map</maml:title>
        <dev:code>Show-SbmlLayout examples/maps/egfr.xml</dev:code>
        <dev:remarks>
          <maml:para>If no browser can be started, a warning says where the page is.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlHtml</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-SbmlDocument</command:name>
      <command:verb>Test</command:verb>
      <command:noun>SbmlDocument</command:noun>
      <maml:description>
        <maml:para>Says whether a map is sound.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Runs the checks of Get-SbmlDiagnostic and gives a boolean for each input. As with Test-Json, a failure also writes one error, which lists the findings, errors first. A message that is repeated, and a kind of finding with more than five messages, is shown once with its count. A file that cannot be read fails. For SBML the verdict is libSBML's, without the consistency of units and SBO terms: Diagnostics says exactly what is checked. Data checks shows its use in CI.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Baseline</maml:name>
          <maml:description>
            <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ExcludeCode</maml:name>
          <maml:description>
            <maml:para>Codes or rules to leave out.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FailOn</maml:name>
          <maml:description>
            <maml:para>The least severity that fails. The default is Error.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-SbmlDocument</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Baseline</maml:name>
          <maml:description>
            <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ExcludeCode</maml:name>
          <maml:description>
            <maml:para>Codes or rules to leave out.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FailOn</maml:name>
          <maml:description>
            <maml:para>The least severity that fails. The default is Error.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The files to read, with no wildcards.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-SbmlDocument</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
          <maml:name>InputObject</maml:name>
          <maml:description>
            <maml:para>A document, a layout, a file or a path.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
          <dev:type>
            <maml:name>PSObject</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>Baseline</maml:name>
          <maml:description>
            <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
          <maml:name>ExcludeCode</maml:name>
          <maml:description>
            <maml:para>Codes or rules to leave out.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>FailOn</maml:name>
          <maml:description>
            <maml:para>The least severity that fails. The default is Error.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description>
            <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
          </maml:description>
          <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue></dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>A baseline that Export-SbmlReport wrote. The findings in it are left out, on whatever line they are now. One that is missing or damaged stops the cmdlet.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="False" position="Named" aliases="">
        <maml:name>ExcludeCode</maml:name>
        <maml:description>
          <maml:para>Codes or rules to leave out.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>FailOn</maml:name>
        <maml:description>
          <maml:para>The least severity that fails. The default is Error.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Error</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Warning</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="false">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">PSObject</command:parameterValue>
        <dev:type>
          <maml:name>PSObject</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="False" position="0" aliases="">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. The format is recognised from the content. .gz files and COMBINE or zip archives open directly, and an archive gives each model in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="False" position="Named" aliases="">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>How many inputs are worked on at once. The default is the number of processors for the files that one path or list of paths names, and one for piped items: each is finished before the next is taken. With this parameter piped items overlap too, so their files must stay in place, -PipelineVariable runs ahead of the results, and an upstream throw drops the work in hand. Results always come in input order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="false">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue></dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A document, a layout, a file or a path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each input.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert></maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>Example 1: Stop a script on a broken map</maml:title>
        <dev:code>Test-SbmlDocument examples/maps/egfr.xml -FailOn Warning -ErrorAction Stop</dev:code>
        <dev:remarks>
          <maml:para>Gives True, or throws with the findings.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>Example 2: Fail only on new findings</maml:title>
        <dev:code>Get-SbmlDiagnostic examples/maps/* | Export-SbmlReport baseline.json
Test-SbmlDocument examples/maps/* -Baseline baseline.json</dev:code>
        <dev:remarks>
          <maml:para>The first line is run once, and its file is kept with the maps.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SbmlDiagnostic</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SbmlReport</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-SbmlDocument</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>
