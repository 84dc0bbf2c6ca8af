<?xml version="1.0" encoding="UTF-8"?>
<inoh FormatVersion="10/05/13">
  <node Type="Diagram" LID="map" GID="" MatID="" PreMatID="">
    <attributeGroup>
      <attributeList Name="System">
        <attribute Name="DisplayName" Value="map" />
        <attribute Name="Comment" Value="" />
      </attributeList>
      <attributeList Name="Editing">
        <attribute Name="Author" Value="" />
        <attribute Name="AuthorMailAdd" Value="" />
        <attribute Name="Version" Value="" />
        <attribute Name="Date" Value="" />
      </attributeList>
      <attributeList Name="Biological" />
    </attributeGroup>
    <graphics />
    <hierarchy>
      <childNodesPtr GID="" LID="A" />
      <childNodesPtr GID="" LID="B" />
      <childNodesPtr GID="" LID="r" />
      <childEdgePtr GID="" LID="in" />
      <childEdgePtr GID="" LID="out" />
    </hierarchy>
  </node>
  <node Type="Protein" LID="A" GID="" MatID="A" PreMatID="">
    <attributeGroup>
      <attributeList Name="System">
        <attribute Name="DisplayName" Value="A" />
        <attribute Name="Comment" Value="" />
      </attributeList>
      <attributeList Name="Editing">
        <attribute Name="Author" Value="" />
        <attribute Name="AuthorMailAdd" Value="" />
        <attribute Name="Version" Value="" />
        <attribute Name="Date" Value="" />
      </attributeList>
      <attributeList Name="Biological" />
    </attributeGroup>
    <graphics XPoint="60" YPoint="120" Width="80" Height="40" Font="Dialog" FontSize="12" NoCutLabelText="true" />
    <hierarchy>
      <parentNodePtr GID="" LID="map" />
    </hierarchy>
  </node>
  <node Type="Protein" LID="B" GID="" MatID="B" PreMatID="">
    <attributeGroup>
      <attributeList Name="System">
        <attribute Name="DisplayName" Value="B" />
        <attribute Name="Comment" Value="" />
      </attributeList>
      <attributeList Name="Editing">
        <attribute Name="Author" Value="" />
        <attribute Name="AuthorMailAdd" Value="" />
        <attribute Name="Version" Value="" />
        <attribute Name="Date" Value="" />
      </attributeList>
      <attributeList Name="Biological" />
    </attributeGroup>
    <graphics XPoint="280" YPoint="120" Width="80" Height="40" Font="Dialog" FontSize="12" NoCutLabelText="true" />
    <hierarchy>
      <parentNodePtr GID="" LID="map" />
    </hierarchy>
  </node>
  <node Type="Process" LID="r" GID="" MatID="" PreMatID="">
    <attributeGroup>
      <attributeList Name="System">
        <attribute Name="DisplayName" Value="" />
        <attribute Name="Comment" Value="" />
      </attributeList>
      <attributeList Name="Editing">
        <attribute Name="Author" Value="" />
        <attribute Name="AuthorMailAdd" Value="" />
        <attribute Name="Version" Value="" />
        <attribute Name="Date" Value="" />
      </attributeList>
      <attributeList Name="Biological" />
    </attributeGroup>
    <graphics XPoint="170" YPoint="120" Width="20" Height="20" Font="Dialog" FontSize="9" NoCutLabelText="true" LabelPosition="S" />
    <hierarchy>
      <parentNodePtr GID="" LID="map" />
    </hierarchy>
  </node>
  <edge Type="In" LID="in" GID="" MatID="" PreMatID="">
    <attributeGroup>
      <attributeList Name="System">
        <attribute Name="DisplayName" Value="In" />
        <attribute Name="Comment" Value="" />
      </attributeList>
      <attributeList Name="Editing">
        <attribute Name="Author" Value="" />
        <attribute Name="AuthorMailAdd" Value="" />
        <attribute Name="Version" Value="" />
        <attribute Name="Date" Value="" />
      </attributeList>
      <attributeList Name="Biological" />
    </attributeGroup>
    <graphics>
      <bend>
        <point XPoint="150" YPoint="120" />
      </bend>
      <sourcePoint XPoint="100" YPoint="120" />
    </graphics>
    <source GID="" LID="A" />
    <target GID="" LID="r" />
  </edge>
  <edge Type="Out" LID="out" GID="" MatID="" PreMatID="">
    <attributeGroup>
      <attributeList Name="System">
        <attribute Name="DisplayName" Value="Out" />
        <attribute Name="Comment" Value="" />
      </attributeList>
      <attributeList Name="Editing">
        <attribute Name="Author" Value="" />
        <attribute Name="AuthorMailAdd" Value="" />
        <attribute Name="Version" Value="" />
        <attribute Name="Date" Value="" />
      </attributeList>
      <attributeList Name="Biological" />
    </attributeGroup>
    <graphics>
      <bend>
        <point XPoint="190" YPoint="120" />
      </bend>
      <targetPoint XPoint="240" YPoint="120" />
    </graphics>
    <source GID="" LID="r" />
    <target GID="" LID="B" />
  </edge>
</inoh>
