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
                species.PositionToCompartment = CapitalizedPosition(xml.Text());
                break;
            case "complexSpecies":
                species.ComplexIdAt = xml.Position;
                species.ComplexId = xml.Text();
                break;
            case "speciesIdentity":
                map.Identities[species] = ReadIdentity();
                break;
            case "heterodimerIdentity":
                ReadHeterodimer(species);
                break;
        }
    }

    private void ReadParts(SbmlSpecies species)
    {
        foreach (var _ in xml.Children())
            ReadPart(species);
    }

    private static string? CapitalizedPosition(string word) =>
        word switch
        {
            "" => null,
            // Most species say this, and so share one string.
            CellDesignerWords.InsideCompartment => "Inside",
            _ => char.ToUpperInvariant(word[0]) + word.Substring(1),
        };

    /// <summary>A complex of version 2.3, which lists its members itself.</summary>
    private void ReadHeterodimer(SbmlSpecies complex)
    {
        map.Identities[complex] = new StoredIdentity { Class = SpeciesClass.Complex };
        foreach (var name in xml.Children())
        {
            if (name == "listOfHeterodimerEntries")
                ReadMembers(complex);
        }
    }

    private void ReadMembers(SbmlSpecies complex)
    {
        foreach (var name in xml.Children())
        {
            if (name != "heterodimerEntry")
                continue;
            var member = new SbmlSpecies(source)
            {
                Id = InnerId(complex.Id, xml.Token("innerId")),
                ComplexId = complex.Id,
                Position = xml.Position,
            };
            map.Included.Add(member);
            map.Identities[member] = ReadIdentity();
        }
    }

    private StoredIdentity ReadIdentity()
    {
        var identity = new StoredIdentity();
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "class":
                    identity.Class = xml.KnownWord<SpeciesClass>(xml.Text(), "species class")
                        ?? SpeciesClass.Unspecified;
                    break;
                case "name":
                    identity.Name = xml.Text();
                    break;
                case "hypothetical":
                    identity.Hypothetical = xml.ParseFlag("value", xml.Text()) ?? false;
                    break;
                case "proteinReference" or "geneReference" or "rnaReference" or "antisensernaReference":
                    identity.Molecule = new MoleculeReference(xml.Position, xml.Text());
                    break;
                case "state":
                    ReadState(identity);
                    break;
            }
        }
        return identity;
    }

    private void ReadState(StoredIdentity identity)
    {
        foreach (var name in xml.Children())
        {
            if (name == "homodimer")
                identity.Multimer = ReadMultimer();
            else if (name == "listOfModifications")
                xml.AddEach("modification", identity.States, ReadResidueState);
            else if (name == "listOfStructuralStates")
                xml.ReadEach("structuralState", identity, ReadStructuralState);
        }
    }

    private int ReadMultimer()
    {
        var copies = xml.ParseCoordinate("value", xml.Text()) ?? 1;
        return (int)Math.Clamp(copies, 1, LargestMultimer);
    }

    private static ResidueState ReadResidueState(XmlCursor xml) =>
        new(xml.Token("residue") ?? "", SbmlModification.StateOf(xml.Token("state")), xml.Position);

    /// <summary>Several structural states are joined into one text.</summary>
    private static void ReadStructuralState(XmlCursor xml, StoredIdentity identity)
    {
        var escaped = xml.Token("structuralState") ?? xml.Text();
        if (escaped.Length == 0)
            return;
        var state = EscapedName.Decode(escaped).Text;
        identity.StructuralState = identity.StructuralState is { } earlier ? $"{earlier}, {state}" : state;
    }
}
