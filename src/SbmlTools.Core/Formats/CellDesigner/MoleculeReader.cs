using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads the lists of proteins, genes and RNAs.</summary>
internal static class MoleculeReader
{
    public static void ReadList(XmlCursor xml, StoredMap map, IModelSource source)
    {
        foreach (var name in xml.Children())
        {
            if (Words.Parse<SpeciesClass>(name) is not { } kind)
                continue;
            var molecule = Read(xml, kind, source);
            if (!map.Molecules.TryAdd(new(kind, molecule.Element.Id), molecule))
            {
                xml.Log.Add(
                    DiagnosticCode.DuplicateId,
                    $"Two of the <{name}> elements have the id '{molecule.Element.Id}'; the first is used.",
                    molecule.Element.Position,
                    molecule.Element.Id
                );
            }
        }
    }

    private static StoredMolecule Read(XmlCursor xml, SpeciesClass kind, IModelSource source)
    {
        var element = new SbmlMolecule(source)
        {
            Id = xml.Token("id") ?? "",
            StoredName = xml.Attribute("name"),
            Position = xml.Position,
        };
        element.Name = Decoded(element.StoredName);
        var type = xml.Token("type");
        var molecule = new StoredMolecule(element)
        {
            Type =
                kind == SpeciesClass.Protein
                    ? xml.KnownWord<ProteinType>(type, "protein type") ?? default
                    : default,
        };
        foreach (var name in xml.Children())
        {
            if (name == "notes")
            {
                xml.ReadNotes(element);
            }
            else if (name == "listOfModificationResidues")
            {
                xml.AddEach("modificationResidue", molecule.Residues, static xml =>
                    Site(xml) with
                    {
                        Angle = xml.Coordinate("angle"),
                    }
                );
            }
            else if (name == "listOfBindingRegions")
            {
                xml.AddEach("bindingRegion", molecule.Regions, static xml =>
                    Region(xml, RegionKind.BindingRegion, "angle")
                );
            }
            else if (name == "listOfRegions")
            {
                xml.ReadEach("region", molecule, ReadRegion);
            }
        }
        return molecule;
    }

    private static void ReadRegion(XmlCursor xml, StoredMolecule molecule)
    {
        var kind = xml.Token("type") switch
        {
            "transcriptionStartingSiteL" => RegionKind.TranscriptionStartLeft,
            "transcriptionStartingSiteR" => RegionKind.TranscriptionStartRight,
            "exon" or "empty" => RegionKind.CodingRegion,
            var word => xml.KnownWord<RegionKind>(word, "region type") ?? RegionKind.CodingRegion,
        };
        molecule.Regions.Add(Region(xml, kind, "pos"));
        if (kind == RegionKind.ModificationSite)
            molecule.Residues.Add(Site(xml));
    }

    private static SbmlModification Site(XmlCursor xml) =>
        new(xml.Token("id") ?? "", Decoded(xml.Token("name")), SbmlModification.Empty);

    private static SbmlRegion Region(XmlCursor xml, RegionKind kind, string position) =>
        new(xml.Token("id") ?? "", Decoded(xml.Token("name")), kind)
        {
            Position = xml.Coordinate(position) ?? 0,
            Size = xml.Coordinate("size") ?? 0,
            Active = xml.Flag("active") ?? false,
        };

    private static string? Decoded(string? name) => name is null ? null : EscapedName.Decode(name).Text;
}
