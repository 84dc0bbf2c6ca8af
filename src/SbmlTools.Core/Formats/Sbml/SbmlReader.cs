using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Reads SBML core, from Level 1 Version 1 to Level 3 Version 2, and the parts of packages that diagrams refer to.</summary>
internal sealed class SbmlReader(XmlCursor xml, IModelSource source, IReadOnlyList<ISbmlExtension> extensions)
{
    private readonly List<SbmlParticipant> participants = [];
    private readonly ElementTypes types = new();
    private Network model = new(source);
    private int level;

    public DocumentContent Read()
    {
        var (statedLevel, version) = (xml.Integer("level"), xml.Integer("version"));
        level = statedLevel ?? SbmlNamespaces.LevelOf(xml.Namespace) ?? 3;
        if (level is < 1 or > 3)
        {
            throw xml.Log.Failure(
                SbmlError.NotSupported,
                xml.Position,
                $"SBML Level {Numbers.Whole(level)} is not supported; Levels 1 to 3 are."
            );
        }

        var main = model;
        foreach (var name in xml.Children())
        {
            if (name == "model" && !main.Position.IsKnown)
                ReadModel(main);
            else if (name == "listOfModelDefinitions")
                xml.ReadEach("modelDefinition", () => ReadModel(new Network(source)));
            else if (name != "notes")
                ReadOther(model = main);
        }
        if (!main.Position.IsKnown)
            xml.Log.Add(DiagnosticCode.NoModel, "The document has no model.");

        types.Apply();
        var escaped = LeftoverEscapes.Decode(main);
        List<SbmlLayout> layouts = [.. extensions.SelectMany(e => e.Finish(main))];

        // A diagram that was worked out in full says what its names are, so nothing was guessed.
        if (escaped is not null && !layouts.Exists(layout => layout.IsComplete))
            LeftoverEscapes.Report(xml.Log, escaped.StoredName, escaped.Position, escaped.Id);
        return new(main, layouts, level, version ?? 1);
    }

    private void ReadModel(Network network)
    {
        model = Identify(network);
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "listOfCompartments":
                    xml.ReadEach("compartment", ReadCompartment);
                    break;
                case "listOfSpecies" or "listOfQualitativeSpecies":
                    foreach (var item in xml.Children())
                    {
                        if (item is "species" or "specie" or "qualitativeSpecies")
                            ReadSpecies();
                    }
                    break;
                case "listOfSpeciesTypes" or "listOfCompartmentTypes" when level == 2:
                    foreach (var item in xml.Children())
                    {
                        if (item is "speciesType" or "compartmentType")
                            ReadType();
                    }
                    break;
                case "listOfParameters":
                    xml.ReadEach("parameter", () => model.Parameters.Add(ReadParameter()));
                    break;
                case "listOfReactions":
                    xml.ReadEach("reaction", ReadReaction);
                    break;
                case "listOfTransitions":
                    xml.ReadEach("transition", ReadTransition);
                    break;
                default:
                    if (StatementReader.IsList(name))
                        model.StatementsAt.Add(xml.Position);
                    if (!ReadOther(model))
                        CollectIds();
                    break;
            }
        }
    }

    private void CollectIds()
    {
        foreach (var _ in xml.Descendants())
        {
            if (xml.Token("id") is { } id)
                model.OtherIds.Add(id);
        }
    }

    private T Identify<T>(T element)
        where T : SbmlElement
    {
        element.Position = xml.Position;
        element.Name = element.StoredName = xml.Attribute("name");
        element.Id = (level == 1 ? element.Name?.Trim() : null) ?? xml.Token("id") ?? "";
        element.MetaId = xml.Token("metaid");
        element.SboTerm = xml.Token("sboTerm");
        if (element.Id.Length == 0 && element is not (Network or Transition))
            xml.Log.Add(DiagnosticCode.MissingId, $"A <{xml.Name}> has no id.", xml.Position);
        return element;
    }

    private void ReadType()
    {
        var type = Identify(new SbmlMolecule(source));
        types.Define(type);
        model.OtherIds.Add(type.Id);
        ReadRest(type);
    }

    private void ReadCompartment()
    {
        var compartment = Identify(new SbmlCompartment(source));
        compartment.Size = xml.Number("size") ?? xml.Number("volume") ?? (level == 1 ? 1 : null);
        compartment.SpatialDimensions = xml.Number("spatialDimensions") ?? (level < 3 ? 3 : null);
        compartment.Outside = xml.Token("outside");
        types.Use(compartment, level == 2 ? xml.Token("compartmentType") : null);
        model.Compartments.Add(compartment);
        ReadRest(compartment);
    }

    private void ReadSpecies()
    {
        var species = Identify(new SbmlSpecies(source));
        species.Qualitative = xml.Name == "qualitativeSpecies";
        species.Compartment = xml.Token("compartment");
        species.InitialAmount = xml.Number("initialAmount");
        species.InitialConcentration = xml.Number("initialConcentration");
        species.BoundaryCondition = xml.Flag("boundaryCondition") ?? false;
        species.Constant = xml.Flag("constant") ?? false;
        species.Entity = Entity.Of(Sbo.ClassOf(species.SboTerm));
        types.Use(species, level == 2 ? xml.Token("speciesType") : null);
        model.Species.Add(species);
        ReadRest(species);
    }

    private SbmlParameter ReadParameter()
    {
        var parameter = Identify(new SbmlParameter(source));
        parameter.Value = xml.Number("value");
        parameter.Units = xml.Token("units");
        parameter.Constant = xml.Flag("constant") ?? true;
        ReadRest(parameter);
        return parameter;
    }

    private void ReadReaction()
    {
        var reaction = Identify(new SbmlReaction(source));
        var reversible = xml.Flag("reversible");
        (reaction.Reversible, reaction.StatesReversible) = (reversible ?? true, reversible == true);
        reaction.Interaction = Sbo.ProcessOf(reaction.SboTerm);
        model.Reactions.Add(reaction);
        foreach (var name in xml.Children())
        {
            if (name == "listOfReactants")
                reaction.Reactants = ReadParticipants(ParticipantSide.Reactant);
            else if (name == "listOfProducts")
                reaction.Products = ReadParticipants(ParticipantSide.Product);
            else if (name == "listOfModifiers")
                reaction.Modifiers = ReadParticipants(ParticipantSide.Modifier);
            else if (name == "kineticLaw")
                ReadKineticLaw(reaction);
            else
                ReadOther(reaction);
        }
    }

    private SbmlList<SbmlParticipant> ReadParticipants(ParticipantSide side)
    {
        participants.Clear();
        foreach (var name in xml.Children())
        {
            if (name is not ("speciesReference" or "specieReference" or "modifierSpeciesReference"))
                continue;
            var participant = NewParticipant(xml.Token("species") ?? xml.Token("specie"), side);
            if (side == ParticipantSide.Modifier)
            {
                participant.Effect = Sbo.EffectOf(xml.Token("sboTerm"));
            }
            else
            {
                participant.Stoichiometry =
                    (xml.Number("stoichiometry") ?? 1) / (level == 1 ? xml.Number("denominator") ?? 1 : 1);
            }
            foreach (var child in xml.Children())
            {
                if (child == "stoichiometryMath")
                {
                    xml.ReadEach("math", participant, static (xml, participant) =>
                        participant.Stoichiometry = ConstantValue(MathMLReader.Read(xml))
                    );
                }
                else
                {
                    ReadOther(participant);
                }
            }
            participants.Add(participant);
        }
        return participants.ToSbmlList();
    }

    private SbmlParticipant NewParticipant(string? species, ParticipantSide side) =>
        new(species ?? "", side)
        {
            Id = xml.Token("id"),
            MetaId = xml.Token("metaid"),
            Position = xml.Position,
        };

    private static double? ConstantValue(Formula? formula) =>
        formula switch
        {
            Literal literal when Numbers.TryParse(literal.Text, out var value) => value,
            Call { Name: "divide", Arguments: [var top, var bottom] } => ConstantValue(top)
                / ConstantValue(bottom),
            _ => null,
        };

    private void ReadKineticLaw(SbmlReaction reaction)
    {
        reaction.KineticLaw = xml.Token("formula");
        List<SbmlParameter> parameters = [];
        foreach (var name in xml.Children())
        {
            if (name == "math")
            {
                reaction.KineticLawAt = xml.Position;
            }
            else if (name is "listOfParameters" or "listOfLocalParameters")
            {
                xml.ReadEach(name == "listOfParameters" ? "parameter" : "localParameter", () =>
                    parameters.Add(ReadParameter())
                );
            }
            else if (name is "annotation" or "annotations")
            {
                OfferChildren(reaction, ownsRdf: false);
            }
        }
        reaction.LocalParameters = parameters.ToSbmlList();
    }

    private void ReadTransition()
    {
        var transition = Identify(new Transition(source));
        model.Transitions.Add(transition);
        foreach (var name in xml.Children())
        {
            if (name == "listOfInputs")
            {
                xml.ReadEach("input", () => transition.Participants.Add(ReadInput()));
            }
            else if (name == "listOfOutputs")
            {
                xml.ReadEach("output", () =>
                    transition.Participants.Add(
                        NewParticipant(xml.Token("qualitativeSpecies"), ParticipantSide.Product)
                    )
                );
            }
            else
            {
                ReadOther(transition);
            }
        }
    }

    private SbmlParticipant ReadInput()
    {
        var input = NewParticipant(xml.Token("qualitativeSpecies"), ParticipantSide.Modifier);
        input.Effect = xml.Token("sign") switch
        {
            "positive" => Interaction.PositiveInfluence,
            "negative" => Interaction.NegativeInfluence,
            _ => Interaction.Modulation,
        };
        return input;
    }

    private void ReadRest(SbmlElement element)
    {
        foreach (var _ in xml.Children())
            ReadOther(element);
    }

    /// <summary>Reads notes, an annotation or an extension's element. False if it is none of those.</summary>
    private bool ReadOther(object owner)
    {
        if (xml.Name == "notes")
            (owner as SbmlElement)?.NotesAt = xml.Position;
        else if (xml.Name is "annotation" or "annotations")
            OfferChildren(owner, ownsRdf: true);
        else
            return Offer(owner);
        return true;
    }

    private void OfferChildren(object owner, bool ownsRdf)
    {
        foreach (var name in xml.Children())
        {
            if (name == SbmlNamespaces.WrapperName)
                OfferChildren(owner, ownsRdf);
            else if (name != "RDF")
                Offer(owner);
            else if (ownsRdf && owner is SbmlElement { CrossReferencesAt.IsKnown: false } element)
                element.CrossReferencesAt = xml.Position;
        }
    }

    private bool Offer(object owner)
    {
        for (var i = 0; i < extensions.Count; i++)
        {
            if (extensions[i].TryRead(xml, model, owner))
                return true;
        }
        return false;
    }
}
