using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>Reads what a species, or a member of a complex, is and what state it is in.</summary>
internal readonly struct SpeciesReader(XmlCursor xml, StoredMap map, IModelSource source)
{
    /// <summary>More copies than this cannot be drawn within any alias.</summary>
    private const int LargestMultimer = 10_000;

    /// <summary>Version 2.3 numbers the members of each complex apart.</summary>
    public static string InnerId(string? outerId, string? innerId) => $"{outerId}_{innerId}";

    public void ReadIncluded()
    {
        var species = new SbmlSpecies(source)
        {
            Id = xml.Token("id") ?? "",
            StoredName = xml.Attribute("name"),
            Compartment = xml.Token("compartment"),
            Position = xml.Position,
        };
        map.Included.Add(species);
        foreach (var name in xml.Children())
        {
            if (name == "notes")
                xml.ReadNotes(species);
            else if (name == "annotation")
                ReadParts(species);
        }
    }

    public void ReadPart(SbmlSpecies species)
    {
        switch (xml.Name)
        {
            case "extension":
                ReadParts(species);
                break;
            case "positionToCompartment":
                species.PositionToCompartment = xml.Text() switch
                {
                    "" => null,
                    "inside" => "Inside",
                    var place => char.ToUpperInvariant(place[0]) + place.Substring(1),
                };
                break;
            case "complexSpecies":
                (species.ComplexIdAt, species.ComplexId) = (xml.Position, xml.Text());
                break;
            case "speciesIdentity":
                map.Identities[species] = ReadIdentity();
                break;
            case "heterodimerIdentity":
                map.Identities[species] = new() { Class = SpeciesClass.Complex };
                xml.ReadEach(
                    "listOfHeterodimerEntries",
                    (Reader: this, Complex: species),
                    static (xml, state) =>
                        xml.ReadEach("heterodimerEntry", state, static (_, state) =>
                            state.Reader.ReadEntry(state.Complex)
                        )
                );
                break;
        }
    }

    private void ReadParts(SbmlSpecies species)
    {
        foreach (var _ in xml.Children())
            ReadPart(species);
    }

    private void ReadEntry(SbmlSpecies complex)
    {
        var member = new SbmlSpecies(source)
        {
            Id = InnerId(complex.Id, xml.Token("innerId")),
            ComplexId = complex.Id,
            Position = xml.Position,
        };
        map.Included.Add(member);
        map.Identities[member] = ReadIdentity();
    }

    private StoredIdentity ReadIdentity()
    {
        var identity = new StoredIdentity();
        foreach (var name in xml.Children())
        {
            if (name == "class")
            {
                identity.Class = xml.KnownWord<SpeciesClass>(xml.Text(), "species class") ?? default;
            }
            else if (name == "name")
            {
                identity.Name = xml.Text();
            }
            else if (name == "hypothetical")
            {
                identity.Hypothetical = xml.ParseFlag("value", xml.Text()) ?? false;
            }
            else if (
                name is "proteinReference" or "geneReference" or "rnaReference" or "antisensernaReference"
            )
            {
                identity.Molecule = (xml.Position, xml.Text());
            }
            else if (name == "state")
            {
                ReadState(identity);
            }
        }
        return identity;
    }

    private void ReadState(StoredIdentity identity)
    {
        foreach (var name in xml.Children())
        {
            if (name == "homodimer")
            {
                identity.Multimer = (int)
                    Math.Clamp(xml.ParseCoordinate("value", xml.Text()) ?? 1, 1, LargestMultimer);
            }
            else if (name == "listOfModifications")
            {
                xml.AddEach("modification", identity.States, static xml =>
                    (xml.Token("residue") ?? "", SbmlModification.StateOf(xml.Token("state")), xml.Position)
                );
            }
            else if (name == "listOfStructuralStates")
            {
                xml.ReadEach("structuralState", identity, static (xml, identity) =>
                    AddStructuralState(identity, xml.Token("structuralState") ?? xml.Text())
                );
            }
        }
    }

    private static void AddStructuralState(StoredIdentity identity, string text)
    {
        if (text.Length > 0)
        {
            identity.StructuralState =
                (identity.StructuralState is { } earlier ? earlier + ", " : "")
                + EscapedName.Decode(text).Text;
        }
    }
}
