using System.Xml.Linq;
using SbmlTools.Layouts;
using SbmlTools.Model;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Writes the proteins, genes and RNAs of which species are states. Species that came without a molecule
/// share one if they have the same name and the same sites.
/// </summary>
internal sealed class MoleculeWriter
{
    private static readonly MoleculeKind[] Kinds =
    [
        new(SpeciesClass.Protein, "listOfProteins", "protein", "proteinReference", "pr"),
        new(SpeciesClass.Gene, "listOfGenes", "gene", "geneReference", "gn"),
        new(SpeciesClass.Rna, "listOfRNAs", "RNA", "rnaReference", "rn"),
        new(SpeciesClass.AntisenseRna, "listOfAntisenseRNAs", "AntisenseRNA", "antisensernaReference", "arn"),
    ];

    private readonly Dictionary<Key, WrittenMolecule> molecules = [];
    private readonly IdPool ids = new();

    public static bool HasMolecule(SpeciesClass speciesClass) =>
        Array.Exists(Kinds, kind => kind.Class == speciesClass);

    /// <summary>The element by which a species names its molecule, which is written if it is new.</summary>
    public XElement ReferenceTo(Entity entity, string name)
    {
        var kind = Kinds.First(candidate => candidate.Class == entity.Class);
        var key = KeyOf(entity, name);
        if (!molecules.TryGetValue(key, out var molecule))
        {
            var id = ids.Take(entity.Molecule?.Id ?? kind.IdPrefix + Numbers.Whole(molecules.Count + 1));
            molecule = new WrittenMolecule(kind, id, Write(kind, id, name, entity));
            molecules[key] = molecule;
        }
        return Element(kind.Reference, molecule.Id);
    }

    public IEnumerable<XElement> Lists() => Kinds.Select(WriteList);

    private XElement WriteList(MoleculeKind kind)
    {
        var members = molecules.Values.Where(molecule => molecule.Kind == kind);
        return Element(kind.List, members.Select(molecule => molecule.Xml));
    }

    private static Key KeyOf(Entity entity, string name)
    {
        if (entity.Molecule is not null)
            return new Key(entity.Class, entity.Molecule, Description: null);
        var residues = entity.Residues.Select(residue => $"{residue.ResidueId} {residue.Residue}");
        var sites = string.Join("|", residues.Concat(entity.Regions.Select(region => region.Id)));
        return new Key(entity.Class, Molecule: null, $"{name}|{entity.ProteinType}|{sites}");
    }

    private static XElement Write(MoleculeKind kind, string id, string name, Entity entity)
    {
        var content =
            entity.Class == SpeciesClass.Protein ? ProteinContent(entity) : NucleicAcidContent(entity);
        return Element(kind.Item, Attr("id", id), Attr("name", name), content, Notes(entity.Molecule));
    }

    private static XObject?[] ProteinContent(Entity protein)
    {
        var count = protein.Residues.Count;
        var residues = protein.Residues.Select((residue, index) => WriteResidue(residue, index, count));
        return
        [
            Attr("type", Words.UpperSnake(protein.ProteinType)),
            List("listOfBindingRegions", protein.Regions.Select(WriteBindingRegion)),
            List("listOfModificationResidues", residues),
        ];
    }

    private static XObject?[] NucleicAcidContent(Entity entity)
    {
        var regions = entity.Regions.Concat(SitesAsRegions(entity));
        return
        [
            Attr("type", Words.UpperSnake(entity.Class)),
            List("listOfRegions", regions.Select(WriteRegion)),
        ];
    }

    /// <summary>
    /// A gene or an RNA has no residues, so those without a region get one, spread along the edge.
    /// </summary>
    private static IEnumerable<SbmlRegion> SitesAsRegions(Entity entity)
    {
        var number = 0;
        foreach (var residue in entity.Residues)
        {
            if (entity.Regions.Any(region => region.Id == residue.ResidueId))
                continue;
            number++;
            yield return new SbmlRegion(residue.ResidueId, residue.Residue, RegionKind.ModificationSite)
            {
                Position = (double)number / (entity.Residues.Count + 1),
            };
        }
    }

    private static XElement WriteResidue(SbmlModification residue, int index, int count) =>
        Element(
            "modificationResidue",
            Real("angle", residue.Angle ?? OutlineAngle.Spread(index, count)),
            IdAndName(residue.ResidueId, residue.Residue),
            Attr("side", "none")
        );

    private static XElement WriteBindingRegion(SbmlRegion region) =>
        Element(
            "bindingRegion",
            Real("angle", region.Position),
            IdAndName(region.Id, region.Name),
            Real("size", region.Size)
        );

    private static XElement WriteRegion(SbmlRegion region) =>
        Element(
            "region",
            IdAndName(region.Id, region.Name),
            Real("size", region.Size),
            Real("pos", region.Position),
            Attr("type", TypeWordOf(region)),
            Attr("active", region.Active)
        );

    private static string TypeWordOf(SbmlRegion region) =>
        region.Kind switch
        {
            RegionKind.ModificationSite => "Modification Site",
            RegionKind.ProteinBindingDomain => "proteinBindingDomain",
            RegionKind.TranscriptionStartLeft => CellDesignerWords.TranscriptionStartLeft,
            RegionKind.TranscriptionStartRight => CellDesignerWords.TranscriptionStartRight,
            _ => region.Type,
        };

    private static XAttribute?[] IdAndName(string id, string? name) =>
        [Attr("id", id), Attr("name", name is null ? null : Escaped(name))];

    /// <summary>The names of the elements for one class of molecule, and how its new ids start.</summary>
    private sealed record MoleculeKind(
        SpeciesClass Class,
        string List,
        string Item,
        string Reference,
        string IdPrefix
    );

    /// <summary>
    /// What tells molecules apart: the one that a species came with, or else its name and sites.
    /// </summary>
    private readonly record struct Key(SpeciesClass Class, SbmlMolecule? Molecule, string? Description);

    private sealed record WrittenMolecule(MoleculeKind Kind, string Id, XElement Xml);
}
