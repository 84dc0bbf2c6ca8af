using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads SBML core, from Level 1 Version 1 to Level 3 Version 2, and the parts of packages that diagrams
/// refer to.
/// </summary>
internal sealed class SbmlReader(XmlCursor xml, IModelSource source, IReadOnlyList<ISbmlExtension> extensions)
{
    private const int NewestLevel = 3;

    /// <summary>Used again for each list of participants, to spare an allocation.</summary>
    private readonly List<SbmlParticipant> participants = [];

    private readonly ElementTypes types = new();

    /// <summary>The model being read: the main one, or a model definition of the comp package.</summary>
    private Network model = new(source);

    private int level;

    public DocumentContent Read()
    {
        level = xml.Integer("level") ?? SbmlNamespaces.LevelOf(xml.Namespace) ?? NewestLevel;
        var version = xml.Integer("version") ?? 1;
        if (level is < 1 or > NewestLevel)
        {
            var cause = $"SBML Level {Numbers.Whole(level)} is not supported; Levels 1 to 3 are.";
            throw xml.Log.Failure(SbmlError.NotSupported, xml.Position, cause);
        }

        ReadRootChildren();
        types.Apply();
        var escaped = LeftoverEscapes.Decode(model);
        List<SbmlLayout> layouts = [.. extensions.SelectMany(extension => extension.Finish(model))];

        // A diagram that was worked out in full says what its names are, so nothing was guessed.
        if (escaped is not null && !layouts.Exists(layout => layout.IsComplete))
            LeftoverEscapes.Report(xml.Log, escaped.StoredName, escaped.Position, escaped.Id);
        return new DocumentContent(model, layouts, level, version);
    }

    private void ReadRootChildren()
    {
        foreach (var name in xml.Children())
        {
            if (name == "model" && !model.Position.IsKnown)
                ReadModel();
            else if (name == "listOfModelDefinitions")
                xml.ReadEach("modelDefinition", ReadModelDefinition);
            else if (name != "notes")
                ReadOther(model);
        }
        if (!model.Position.IsKnown)
            xml.Log.Add(DiagnosticCode.NoModel, "The document has no model.");
    }

    /// <summary>A definition lives on only as the model of the layouts that it holds.</summary>
    private void ReadModelDefinition()
    {
        var main = model;
        model = new Network(source);
        ReadModel();
        model = main;
    }

    private void ReadModel()
    {
        Identify(model);
        foreach (var name in xml.Children())
            ReadModelChild(name);
    }

    private void ReadModelChild(string name)
    {
        switch (name)
        {
            case "listOfCompartments":
                xml.ReadEach("compartment", ReadCompartment);
                break;
            case "listOfSpecies" or "listOfQualitativeSpecies":
                ReadSpeciesList();
                break;
            case "listOfSpeciesTypes" or "listOfCompartmentTypes" when level == 2:
                ReadTypeList();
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
                ReadOtherModelChild(name);
                break;
        }
    }

    /// <summary>
    /// Rules, events and the like are read only when they are asked for. Of them, and of what is not known,
    /// the ids are kept, since a glyph may refer to one.
    /// </summary>
    private void ReadOtherModelChild(string name)
    {
        if (StatementReader.IsList(name))
            model.StatementsAt.Add(xml.Position);
        if (!ReadOther(model))
            CollectIds();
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
        var name = xml.Attribute("name");
        element.StoredName = name;
        element.Name = name;
        // In Level 1, names serve as ids.
        element.Id = level == 1 && name is not null ? name.Trim() : xml.Token("id") ?? "";
        element.MetaId = xml.Token("metaid");
        element.SboTerm = xml.Token("sboTerm");
        if (element.Id.Length == 0 && element is not (Network or Transition))
            xml.Log.Add(DiagnosticCode.MissingId, $"A <{xml.Name}> has no id.", xml.Position);
        return element;
    }

    private void ReadTypeList()
    {
        foreach (var name in xml.Children())
        {
            if (name is "speciesType" or "compartmentType")
                ReadType();
        }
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
        double? defaultSize = level == 1 ? 1 : null;
        double? defaultDimensions = level < 3 ? 3 : null;
        compartment.Size = xml.Number("size") ?? xml.Number("volume") ?? defaultSize;
        compartment.SpatialDimensions = xml.Number("spatialDimensions") ?? defaultDimensions;
        compartment.Outside = xml.Token("outside");
        types.Use(compartment, level == 2 ? xml.Token("compartmentType") : null);
        model.Compartments.Add(compartment);
        ReadRest(compartment);
    }

    private void ReadSpeciesList()
    {
        foreach (var name in xml.Children())
        {
            if (name is "species" or "specie" or "qualitativeSpecies")
                ReadSpecies();
        }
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
        reaction.Reversible = reversible ?? true;
        reaction.StatesReversible = reversible == true;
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
            if (name is "speciesReference" or "specieReference" or "modifierSpeciesReference")
                participants.Add(ReadParticipant(side));
        }
        return participants.ToSbmlList();
    }

    private SbmlParticipant ReadParticipant(ParticipantSide side)
    {
        var participant = NewParticipant(xml.Token("species") ?? xml.Token("specie"), side);
        if (side == ParticipantSide.Modifier)
            participant.Effect = Sbo.EffectOf(xml.Token("sboTerm"));
        else
            participant.Stoichiometry = ReadStoichiometry();

        foreach (var name in xml.Children())
        {
            if (name == "stoichiometryMath")
                ReadStoichiometryMath(participant);
            else
                ReadOther(participant);
        }
        return participant;
    }

    private double ReadStoichiometry()
    {
        var amount = xml.Number("stoichiometry") ?? 1;
        var denominator = level == 1 ? xml.Number("denominator") : null;
        return amount / (denominator ?? 1);
    }

    private void ReadStoichiometryMath(SbmlParticipant participant)
    {
        foreach (var name in xml.Children())
        {
            if (name == "math")
                participant.Stoichiometry = ConstantValue(MathMLReader.Read(xml));
        }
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
                reaction.KineticLawAt = xml.Position;
            else if (name == "listOfParameters")
                ReadParameters("parameter", parameters);
            else if (name == "listOfLocalParameters")
                ReadParameters("localParameter", parameters);
            else if (name is "annotation" or "annotations")
                OfferChildren(reaction, ownsRdf: false);
        }
        reaction.LocalParameters = parameters.ToSbmlList();
    }

    private void ReadParameters(string itemName, List<SbmlParameter> into)
    {
        foreach (var name in xml.Children())
        {
            if (name == itemName)
                into.Add(ReadParameter());
        }
    }

    private void ReadTransition()
    {
        var transition = Identify(new Transition(source));
        model.Transitions.Add(transition);
        foreach (var name in xml.Children())
        {
            if (name == "listOfInputs")
                xml.ReadEach("input", () => transition.Participants.Add(ReadInput()));
            else if (name == "listOfOutputs")
                xml.ReadEach("output", () => transition.Participants.Add(ReadOutput()));
            else
                ReadOther(transition);
        }
    }

    private SbmlParticipant ReadOutput() =>
        NewParticipant(xml.Token("qualitativeSpecies"), ParticipantSide.Product);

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
        switch (xml.Name)
        {
            case "notes":
                if (owner is SbmlElement element)
                    element.NotesAt = xml.Position;
                return true;
            case "annotation" or "annotations":
                OfferChildren(owner, ownsRdf: true);
                return true;
            default:
                return Offer(owner);
        }
    }

    /// <summary>
    /// Offers what an annotation holds to the extensions. Its RDF is the owner's cross-references, unless
    /// the annotation is on a part of the owner, such as its kinetic law.
    /// </summary>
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
