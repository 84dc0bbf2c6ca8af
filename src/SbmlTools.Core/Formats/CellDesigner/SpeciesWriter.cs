using System.Xml.Linq;
using SbmlTools.Layouts;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Writes what each species is, the members of complexes, and the proteins, genes and RNAs behind them.</summary>
internal sealed class SpeciesWriter(SbmlFile file, DiagramView view, AliasWriter aliases)
{
    private static readonly (
        SpeciesClass Class,
        string List,
        string Item,
        string Reference,
        string IdStem
    )[] Kinds =
    [
        (SpeciesClass.Protein, "listOfProteins", "protein", "proteinReference", "pr"),
        (SpeciesClass.Gene, "listOfGenes", "gene", "geneReference", "gn"),
        (SpeciesClass.Rna, "listOfRNAs", "RNA", "rnaReference", "rn"),
        (SpeciesClass.AntisenseRna, "listOfAntisenseRNAs", "AntisenseRNA", "antisensernaReference", "arn"),
    ];

    private readonly ILookup<string?, SbmlGlyph> glyphs = view
        .Nodes.Where(aliases.Has)
        .ToLookup(n => n.ModelId);
    private readonly Dictionary<(SpeciesClass, object), (string Id, XElement Xml)> molecules = [];
    private readonly IdPool moleculeIds = new();
    private readonly List<XElement> included = [];

    public static bool CanHold(GlyphMeaning meaning) =>
        meaning
            is {
                InfoUnits.Count: < 2,
                Entity:
                { Class: not (SpeciesClass.PerturbingAgent or SpeciesClass.BiologicalActivity) } entity
            }
        && (
            entity.Residues.Count == 0
            || (Kinds.Any(k => k.Class == entity.Class) && entity.Residues.All(r => r.HasStandardState))
        );

    public void Write()
    {
        var catalysed = file
            .Network.Reactions.SelectMany(r => r.Modifiers, (r, m) => (r.Id, m.Species))
            .Distinct()
            .ToLookup(x => x.Species, x => x.Id);
        foreach (var species in file.Network.Species.Where(s => file.Of(s) is not null))
        {
            var place = species.PositionToCompartment is { Length: > 0 } word
                ? char.ToLowerInvariant(word[0]) + word.Substring(1)
                : "inside";
            file.Annotate(
                file.Of(species)!,
                Element(
                    "extension",
                    Element("positionToCompartment", place),
                    Identity(species),
                    List(
                        "listOfCatalyzedReactions",
                        catalysed[species.Id].Select(id => Element("catalyzed", Attr("reaction", id)))
                    )
                )
            );
            included.AddRange(
                species
                    .GetAllComponents()
                    .Select(member =>
                        Element(
                            "species",
                            Attr("id", member.Id),
                            Attr("name", Escaped(member.Label)),
                            Notes(member) ?? Element("notes", Page([], null)),
                            Element(
                                "annotation",
                                Element("complexSpecies", member.ComplexId),
                                Identity(member)
                            )
                        )
                    )
            );
        }
    }

    public XElement? Included() => List("listOfIncludedSpecies", included);

    public IEnumerable<XElement> Molecules() =>
        Kinds.Select(kind =>
            Element(kind.List, molecules.Where(m => m.Key.Item1 == kind.Class).Select(m => m.Value.Xml))
        );

    private XElement Identity(SbmlSpecies species)
    {
        var glyph = glyphs[species.Id].FirstOrDefault();
        var entity = glyph is null ? AliasWriter.Fit(species.Entity, species, null) : aliases.EntityOf(glyph);
        var name =
            glyph is null || view.LabelOf(glyph) is null
                ? Escaped(species.Molecule?.Name ?? glyph?.Label ?? species.Label)
                : NameOf(view, glyph);
        var kind = Array.Find(Kinds, k => k.Class == entity.Class);
        var states = kind.Item is null ? [] : entity.Residues.Where(r => r.State != SbmlModification.Empty);
        return Element(
            "speciesIdentity",
            Element("class", Words.UpperSnake(entity.Class)),
            entity.Hypothetical ? Element("hypothetical", true) : null,
            kind.Item is null
                ? Element("name", name)
                : Element(kind.Reference, MoleculeId(entity, name, kind.Item, kind.IdStem)),
            List(
                "state",
                [
                    entity.Multimer > 1 ? Element("homodimer", entity.Multimer) : null,
                    List(
                        "listOfModifications",
                        states.Select(r =>
                            Element("modification", Attr("residue", r.ResidueId), Attr("state", WordFor(r)))
                        )
                    ),
                    entity.StructuralState is { } state
                        ? Element(
                            "listOfStructuralStates",
                            Element("structuralState", Attr("structuralState", Escaped(state)))
                        )
                        : null,
                ]
            )
        );
    }

    private static string WordFor(SbmlModification residue) =>
        !residue.HasStandardState
            ? "unknown"
            : residue.State switch
            {
                "Palmitoylated" => "palmytoylated",
                "DontCare" => "don't care",
                var state => state.ToLowerInvariant(),
            };

    /// <summary>Species of one name and with the same sites are states of one molecule.</summary>
    private string MoleculeId(Entity entity, string name, string item, string stem)
    {
        var key = (
            entity.Class,
            entity.Molecule
                ?? (object)
                    $"{name}|{entity.ProteinType}|{string.Join("|", entity.Residues.Select(r => $"{r.ResidueId} {r.Residue}").Concat(entity.Regions.Select(r => r.Id)))}"
        );
        if (molecules.TryGetValue(key, out var known))
            return known.Id;
        var (id, isProtein) = (
            moleculeIds.Take(entity.Molecule?.Id ?? stem + Numbers.Whole(molecules.Count + 1)),
            entity.Class == SpeciesClass.Protein
        );
        var regions = entity.Regions.Concat(
            entity
                .Residues.Where(r => !isProtein && entity.Regions.All(region => region.Id != r.ResidueId))
                .Select(
                    (r, i) =>
                        new SbmlRegion(r.ResidueId, r.Residue, RegionKind.ModificationSite)
                        {
                            Position = (i + 1.0) / (entity.Residues.Count + 1),
                        }
                )
        );
        molecules[key] = (
            id,
            Element(
                item,
                Attr("id", id),
                Attr("name", name),
                Attr(
                    "type",
                    isProtein ? Words.UpperSnake(entity.ProteinType) : Words.UpperSnake(entity.Class)
                ),
                isProtein
                    ? List(
                        "listOfBindingRegions",
                        regions.Select(r =>
                            Element(
                                "bindingRegion",
                                Real("angle", r.Position),
                                Named(r.Id, r.Name),
                                Real("size", r.Size)
                            )
                        )
                    )
                    : null,
                !isProtein
                    ? List("listOfRegions", regions.Select(WriteRegion))
                    : List(
                        "listOfModificationResidues",
                        entity.Residues.Select(
                            (r, i) =>
                                Element(
                                    "modificationResidue",
                                    Real("angle", r.Angle ?? OutlineAngle.Spread(i, entity.Residues.Count)),
                                    Named(r.ResidueId, r.Residue),
                                    Attr("side", "none")
                                )
                        )
                    ),
                Notes(entity.Molecule)
            )
        );
        return id;
    }

    private static XAttribute?[] Named(string id, string? name) =>
        [Attr("id", id), Attr("name", name is null ? null : Escaped(name))];

    private static XElement WriteRegion(SbmlRegion region) =>
        Element(
            "region",
            Named(region.Id, region.Name),
            Real("size", region.Size),
            Real("pos", region.Position),
            Attr(
                "type",
                region.Kind switch
                {
                    RegionKind.ModificationSite => "Modification Site",
                    RegionKind.ProteinBindingDomain => "proteinBindingDomain",
                    RegionKind.TranscriptionStartLeft => "transcriptionStartingSiteL",
                    RegionKind.TranscriptionStartRight => "transcriptionStartingSiteR",
                    _ => region.Type,
                }
            ),
            Attr("active", region.Active)
        );

    private static XElement? Notes(SbmlElement? element) =>
        element is null || (element.Notes is null && element.Annotations.Count == 0)
            ? null
            : Element(
                "notes",
                Page(element.Notes?.Split('\n') ?? [], RdfWriter.Describe(element.Id, element))
            );

    private static XElement Page(string[] lines, XElement? rdf)
    {
        var html = SbmlNamespaces.Xhtml;
        return new(
            html + "html",
            new XElement(html + "head", new XElement(html + "title")),
            new XElement(html + "body", lines.Select(line => new XElement(html + "p", line)), rdf)
        );
    }
}
