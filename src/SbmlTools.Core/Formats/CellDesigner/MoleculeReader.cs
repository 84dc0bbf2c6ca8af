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
            var id = molecule.Element.Id;
            if (!map.Molecules.TryAdd(new MoleculeKey(kind, id), molecule))
            {
                xml.Log.Add(
                    DiagnosticCode.DuplicateId,
                    $"Two of the <{name}> elements have the id '{id}'; the first is used.",
                    molecule.Element.Position,
                    id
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
        var molecule = new StoredMolecule(element);
        // The type of a gene or an RNA only repeats its class. It is read so as not to be reported as
        // unknown.
        var type = xml.Token("type");
        if (kind == SpeciesClass.Protein)
            molecule.Type = xml.KnownWord<ProteinType>(type, "protein type") ?? ProteinType.Generic;
        ReadParts(xml, molecule);
        return molecule;
    }

    private static void ReadParts(XmlCursor xml, StoredMolecule molecule)
    {
        foreach (var name in xml.Children())
        {
            if (name == "notes")
                xml.ReadNotes(molecule.Element);
            else if (name == "listOfModificationResidues")
                xml.AddEach("modificationResidue", molecule.Residues, ReadResidue);
            else if (name == "listOfBindingRegions")
                xml.AddEach("bindingRegion", molecule.Regions, ReadBindingRegion);
            else if (name == "listOfRegions")
                xml.ReadEach("region", molecule, ReadNucleicAcidRegion);
        }
    }

    private static SbmlModification ReadResidue(XmlCursor xml) => ReadSite(xml, xml.Coordinate("angle"));

    private static SbmlRegion ReadBindingRegion(XmlCursor xml) =>
        ReadRegion(xml, RegionKind.BindingRegion, positionAttribute: "angle");

    private static void ReadNucleicAcidRegion(XmlCursor xml, StoredMolecule molecule)
    {
        var type = xml.Token("type");
        var kind = type switch
        {
            CellDesignerWords.TranscriptionStartLeft => RegionKind.TranscriptionStartLeft,
            CellDesignerWords.TranscriptionStartRight => RegionKind.TranscriptionStartRight,
            "exon" or "empty" => RegionKind.CodingRegion,
            _ => xml.KnownWord<RegionKind>(type, "region type") ?? RegionKind.CodingRegion,
        };
        molecule.Regions.Add(ReadRegion(xml, kind, positionAttribute: "pos"));
        // A species gives such a site a state, as it does a residue of a protein.
        if (kind == RegionKind.ModificationSite)
            molecule.Residues.Add(ReadSite(xml, angle: null));
    }

    private static SbmlModification ReadSite(XmlCursor xml, double? angle) =>
        new(xml.Token("id") ?? "", Decoded(xml.Token("name")), SbmlModification.Empty) { Angle = angle };

    private static SbmlRegion ReadRegion(XmlCursor xml, RegionKind kind, string positionAttribute) =>
        new(xml.Token("id") ?? "", Decoded(xml.Token("name")), kind)
        {
            Position = xml.Coordinate(positionAttribute) ?? 0,
            Size = xml.Coordinate("size") ?? 0,
            Active = xml.Flag("active") ?? false,
        };

    private static string? Decoded(string? name) => name is null ? null : EscapedName.Decode(name).Text;
}
