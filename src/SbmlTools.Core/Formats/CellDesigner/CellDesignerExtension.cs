using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Pictures;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads CellDesigner's annotations, versions 2.3 to 4.4, with or without the <c>extension</c> wrapper.</summary>
internal sealed class CellDesignerExtension(DiagnosticLog log) : ISbmlExtension
{
    private static readonly Action<XmlCursor, string?> ReportUnread = CellDesignerXml.ReportUnread;

    private StoredMap? map;
    private string? knownNamespace;

    public bool TryRead(XmlCursor xml, Network model, object owner)
    {
        if (!ReferenceEquals(xml.Namespace, knownNamespace) && !CellDesignerXml.Owns(xml.Namespace))
            return false;
        knownNamespace = xml.Namespace;
        xml.OnUnread = ReportUnread;
        Read(xml, map ??= new() { Position = xml.Position }, model, owner);
        xml.StopListening();
        return true;
    }

    public IReadOnlyList<SbmlLayout> Finish(Network model)
    {
        if (map is null)
            return [];
        new ModelResolver(map, model, log).Resolve();
        if (map.Aliases.Count + map.Compartments.Count + map.Layers.Sum(l => l.Figures.Count) > 0)
            return [new MapDrawing(map, model, log).Draw(), .. BlockDiagramDrawing.DrawAll(map, model, log)];
        if (map.Reactions.Values.Any(r => r.Reactants.Count > 0))
        {
            log.Add(
                DiagnosticCode.MissingGeometry,
                "The reactions have CellDesigner data, but the model's list of aliases is gone, so that map cannot be drawn.",
                map.Position
            );
        }
        return [];
    }

    private static void Read(XmlCursor xml, StoredMap map, Network model, object owner)
    {
        if (xml.Name == "extension")
        {
            foreach (var _ in xml.Children())
                Read(xml, map, model, owner);
        }
        else if (owner is Network)
        {
            ReadModelPart(xml, map, model);
        }
        else if (owner is SbmlParticipant participant && xml.Name == "alias")
        {
            map.ParticipantAliases.Add((participant, xml.Position, xml.Text()));
        }
        else if (owner is SbmlElement element && xml.Name == "name")
        {
            if (xml.Text() is var name && element.StoredName is null)
                map.Names[element] = name;
        }
        else if (owner is SbmlSpecies species)
        {
            new SpeciesReader(xml, map, model.Source).ReadPart(species);
        }
        else if (owner is SbmlReaction reaction)
        {
            if (!map.Reactions.TryGetValue(reaction, out var stored))
                map.Reactions[reaction] = stored = new(xml.Position);
            ReactionReader.ReadPart(xml, stored);
        }
    }

    private static void ReadModelPart(XmlCursor xml, StoredMap map, Network model)
    {
        switch (xml.Name)
        {
            case "modelVersion":
                (map.Position, map.Version) = (xml.Position, xml.Text());
                break;
            case "modelDisplay":
                map.Size = xml.Point("sizeX", "sizeY");
                break;
            case "listOfIncludedSpecies":
                xml.ReadEach("species", new SpeciesReader(xml, map, model.Source).ReadIncluded);
                break;
            case "listOfProteins" or "listOfGenes" or "listOfRNAs" or "listOfAntisenseRNAs":
                MoleculeReader.ReadList(xml, map, model.Source);
                break;
            case "listOfCompartmentAliases":
                xml.ReadEach("compartmentAlias", () =>
                    map.Compartments.Add(AliasReader.ReadCompartment(xml))
                );
                break;
            case "listOfComplexSpeciesAliases":
                xml.ReadEach("complexSpeciesAlias", () => AliasReader.ReadSpecies(xml, map.Aliases));
                break;
            case "listOfSpeciesAliases":
                xml.ReadEach("speciesAlias", () => AliasReader.ReadSpecies(xml, map.Aliases));
                break;
            case "listOfGroups":
                xml.ReadEach("group", () =>
                    map.Groups.Add(
                        new(xml.Token("id") ?? "", XmlValues.SplitList(xml.Attribute("members")))
                        {
                            Position = xml.Position,
                        }
                    )
                );
                break;
            case "listOfLayers":
                xml.ReadEach("layer", () => map.Layers.Add(LayerReader.Read(xml)));
                break;
            case "listOfBlockDiagrams":
                xml.ReadEach("blockDiagram", () => map.BlockDiagrams.Add(BlockDiagramReader.Read(xml)));
                break;
        }
    }
}
