using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads one SBML model. It reads the network itself and offers its annotations to the diagram formats, and
/// hands the mathematics and the packages to readers of their own.
/// </summary>
internal sealed class ModelReader(ElementReader elements, IReadOnlyList<ISbmlExtension> extensions)
{
    private readonly XmlCursor xml = elements.Xml;
    private readonly Network model = elements.Model;
    private readonly IModelSource source = elements.Model.Source;
    private readonly int level = elements.Level;

    private readonly ElementTypes types = new();
    private readonly MathsReader maths = new(elements);
    private readonly FluxReader fluxes = new(elements);
    private readonly GeneReader genes = new(elements);
    private readonly GroupReader groups = new(elements);

    /// <summary>Used again for each list of participants, to spare an allocation.</summary>
    private readonly List<SbmlParticipant> participants = [];

    public void Read()
    {
        elements.Identify(model);
        foreach (var name in xml.Children())
            ReadModelChild(name);

        var variables = maths.ListVariables();
        ForgetVariableAmounts(variables);
        types.Apply();
        fluxes.Finish(variables);
        genes.Finish();
        groups.Finish();
        model.Reindex();
    }

    /// <summary>
    /// A stoichiometry that a rule, an initial assignment or an event sets is no one number.
    /// </summary>
    private void ForgetVariableAmounts(HashSet<string> variables)
    {
        if (variables.Count == 0)
            return;
        foreach (var participant in model.Participants)
        {
            if (participant.Id is { } id && variables.Contains(id))
                participant.Stoichiometry = null;
        }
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
            case "listOfGeneProducts":
                genes.ReadGenes();
                break;
            case "listOfGroups":
                groups.ReadList();
                break;
            default:
                ReadOtherModelChild(name);
                break;
        }
    }

    private void ReadOtherModelChild(string name)
    {
        if (name == "listOfSubmodels")
            model.HasSubmodels = !xml.IsEmptyElement;

        var isRead = maths.TryRead(name) || fluxes.TryRead(name) || ReadOther(model);
        if (isRead)
            return;

        // A glyph may refer to an element of a package that is not known here.
        foreach (var _ in xml.Descendants())
            elements.KeepId();
    }

    /// <summary>For an element that has to have an id.</summary>
    private T Identify<T>(T element)
        where T : SbmlElement
    {
        elements.Identify(element);
        if (element.Id.Length == 0)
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
        SbmlElement type = xml.Name == "speciesType" ? new SbmlSpeciesType(source) : new SbmlMolecule(source);
        Identify(type);
        if (type is SbmlSpeciesType speciesType)
            model.SpeciesTypes.Add(speciesType);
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
        if (species.Qualitative)
        {
            species.InitialLevel = xml.Integer("initialLevel");
            species.MaxLevel = xml.Integer("maxLevel");
        }
        species.StatedCharge = xml.Number("charge");
        species.StatedFormula = xml.Token("chemicalFormula");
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
        fluxes.ReadBoundsOf(reaction);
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
            else if (name == "geneProductAssociation")
                reaction.StatedGeneRule = genes.ReadRule();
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
        var participant = elements.NewParticipant(xml.Token("species") ?? xml.Token("specie"), side);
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
        foreach (var parameter in parameters)
            parameter.Reaction = reaction.Id;
        reaction.LocalParameters = parameters.ToSbmlList();
        fluxes.UseLocalParameters(reaction);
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
        var transition = elements.Identify(new SbmlTransition(source));
        model.Transitions.Add(transition);
        var parts = new TransitionReader(elements, transition);
        foreach (var name in xml.Children())
        {
            if (!parts.TryRead(name))
                ReadOther(transition);
        }
    }

    private void ReadRest(SbmlElement element)
    {
        foreach (var _ in xml.Children())
            ReadOther(element);
    }

    /// <summary>Reads notes, an annotation or an extension's element. False if it is none of those.</summary>
    public bool ReadOther(object owner)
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
            else if (name == "listOfGeneAssociations")
                genes.ReadRulesOfVersion1();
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
