using SbmlTools.Documents;
using SbmlTools.Maths;
using SbmlTools.Model;
using SbmlTools.Text;
using static SbmlTools.Comparing.PropertyComparer;

namespace SbmlTools.Comparing;

/// <summary>
/// Compares two versions of one element, in the properties that both of their formats can state.
/// </summary>
internal sealed class ElementComparison(CommonGround ground)
{
    private const double UsualDimensions = 3;

    /// <summary>What all elements have: a name, a term, notes and cross-references.</summary>
    public void CompareDescriptions(SbmlElement old, SbmlElement current, PropertyComparer properties)
    {
        if (HasOtherName(old, current))
            properties.Compare(ComparedProperty.Name, old.Name, current.Name);
        if (ground.BothStandAlone)
            properties.Compare(ComparedProperty.SboTerm, old.SboTerm, current.SboTerm);
        if (Words.Squeezed(old.Notes) != Words.Squeezed(current.Notes))
            properties.Compare(ComparedProperty.Notes, old.Notes, current.Notes);
        if (ground.CanCompare(ModelFeatures.CrossReferences))
            properties.Compare(ComparedProperty.Annotations, ReferencesOf(old), ReferencesOf(current));
    }

    public void CompareCompartments(SbmlCompartment old, SbmlCompartment current, PropertyComparer properties)
    {
        if (!ground.BothStandAlone)
            return;
        properties.Compare(ComparedProperty.Size, old.Size, current.Size);
        properties.Compare(
            ComparedProperty.SpatialDimensions,
            old.SpatialDimensions ?? UsualDimensions,
            current.SpatialDimensions ?? UsualDimensions
        );

        // Not every level can say what a compartment is in.
        var bothStateOutside = old.Outside is not null && current.Outside is not null;
        if (bothStateOutside || !ground.ChangesLevel)
            properties.Compare(ComparedProperty.Outside, old.Outside, current.Outside);
    }

    public void CompareSpecies(SbmlSpecies old, SbmlSpecies current, PropertyComparer properties)
    {
        var hadOwnCompartment = old.ComplexId is null && old.Compartment is not null;
        if (hadOwnCompartment && ground.CanCompare(ModelFeatures.Compartments))
            properties.Compare(ComparedProperty.Compartment, old.Compartment, current.Compartment);
        properties.Compare(ComparedProperty.ComplexId, old.ComplexId, current.ComplexId);

        if (ground.BothStandAlone)
        {
            CompareAmounts(old, current, properties);
            PackageComparison.CompareSpecies(old, current, properties);
        }
        if (!ground.ChangesLevel)
            properties.Compare(ComparedProperty.SpeciesType, old.SpeciesType, current.SpeciesType);
        if (ground.SharesNotation)
            CompareParticulars(old, current, properties);
        if (ground.CanCompare(ModelFeatures.SpeciesStates) && StatesWhatItIs(old) && StatesWhatItIs(current))
            CompareStates(old, current, properties);
    }

    public void CompareReactions(SbmlReaction old, SbmlReaction current, PropertyComparer properties)
    {
        CompareSides(old, current, properties);
        if (ground.CanCompare(ModelFeatures.Modifiers))
            CompareModifiers(old, current, properties);
        if (ground.CanCompare(ModelFeatures.Reversibility))
            properties.Compare(ComparedProperty.Reversible, old.Reversible, current.Reversible);
        if (HaveComparableTypes(old, current))
            properties.Compare(ComparedProperty.Type, old.Type, current.Type);
        var bothHaveGates = old.Controls.Count > 0 && current.Controls.Count > 0;
        if (bothHaveGates || ground.SharesNotation)
            properties.Compare(ComparedProperty.Gates, GatesOf(old), GatesOf(current));
        if (ground.BothStandAlone)
        {
            CompareKinetics(old, current, properties);
            PackageComparison.CompareReactions(old, current, properties);
        }
    }

    public void CompareParameters(SbmlParameter old, SbmlParameter current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.Value, old.Value, current.Value);
        properties.Compare(ComparedProperty.Units, old.Units, current.Units);
        if (ground.CanCompare(ModelFeatures.ConstantParameters))
            properties.Compare(ComparedProperty.Constant, old.Constant, current.Constant);
    }

    private bool HasOtherName(SbmlElement old, SbmlElement current)
    {
        if (old.Label == current.Label)
            return false;

        // The same stored name may be decoded in one version and not in the other.
        if (old.StoredName is not null && old.StoredName == current.StoredName)
            return false;

        return old switch
        {
            SbmlSpecies => ground.CanCompare(ModelFeatures.SpeciesNames),
            Network => ground.CanCompare(ModelFeatures.ModelName),
            _ => true,
        };
    }

    private static string ReferencesOf(SbmlElement element) =>
        Sorted(
            element.StatedAnnotations.Select(reference => $"{reference.Qualifier} {reference}").Distinct()
        );

    private static void CompareAmounts(SbmlSpecies old, SbmlSpecies current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.InitialAmount, old.InitialAmount, current.InitialAmount);
        properties.Compare(
            ComparedProperty.InitialConcentration,
            old.InitialConcentration,
            current.InitialConcentration
        );
        properties.Compare(
            ComparedProperty.BoundaryCondition,
            old.BoundaryCondition,
            current.BoundaryCondition
        );

        // Constancy does not count against a twin that is qualitative.
        var wasConstant = old.Constant && !current.Qualitative;
        var isConstant = current.Constant && !old.Qualitative;
        properties.Compare(ComparedProperty.Constant, wasConstant, isConstant);
    }

    private static bool StatesWhatItIs(SbmlSpecies species) =>
        species.Entity is { IsDetailed: true, Class: not SpeciesClass.Unspecified };

    private static void CompareStates(SbmlSpecies old, SbmlSpecies current, PropertyComparer properties)
    {
        properties.Compare(ComparedProperty.Class, old.Class, current.Class);
        properties.Compare(ComparedProperty.ProteinType, old.Entity.ProteinType, current.Entity.ProteinType);
        properties.Compare(ComparedProperty.Multimer, old.Multimer, current.Multimer);
        properties.Compare(ComparedProperty.Hypothetical, old.Hypothetical, current.Hypothetical);
        properties.Compare(ComparedProperty.StructuralState, old.StructuralState, current.StructuralState);
        properties.Compare(ComparedProperty.Modifications, ModificationsOf(old), ModificationsOf(current));

        // A map may show the molecule's name, which can be changed apart from the species' own.
        if (old.Molecule is not null && current.Molecule is not null && old.Name == current.Name)
            properties.Compare(ComparedProperty.Molecule, old.Molecule.Name, current.Molecule.Name);
    }

    /// <summary>What only some notations can say of a species.</summary>
    private static void CompareParticulars(SbmlSpecies old, SbmlSpecies current, PropertyComparer properties)
    {
        properties.Compare(
            ComparedProperty.PositionToCompartment,
            old.PositionToCompartment,
            current.PositionToCompartment
        );
        properties.Compare(ComparedProperty.Regions, RegionsOf(old), RegionsOf(current));
        if (old.Molecule is not { } was || current.Molecule is not { } now)
            return;
        if (Words.Squeezed(was.Notes) != Words.Squeezed(now.Notes))
            properties.Compare(ComparedProperty.MoleculeNotes, was.Notes, now.Notes);
    }

    private static string RegionsOf(SbmlSpecies species) =>
        Sorted(species.Regions.Select(region => region.ToString()));

    private static string GatesOf(SbmlReaction reaction) =>
        Sorted(reaction.Controls.Select(control => control.ToString()));

    private static string ModificationsOf(SbmlSpecies species) =>
        Sorted(species.Modifications.Select(modification => modification.ToString()));

    private void CompareSides(SbmlReaction old, SbmlReaction current, PropertyComparer properties)
    {
        // An amount that a formula gives in either version is compared as that formula.
        var variable = VariableSpeciesOf(old).Concat(VariableSpeciesOf(current)).ToList();
        properties.Compare(
            ComparedProperty.Reactants,
            DescribeSide(old.Reactants, variable),
            DescribeSide(current.Reactants, variable)
        );
        properties.Compare(
            ComparedProperty.Products,
            DescribeSide(old.Products, variable),
            DescribeSide(current.Products, variable)
        );
    }

    private static IEnumerable<string> VariableSpeciesOf(SbmlReaction reaction) =>
        reaction
            .Reactants.Concat(reaction.Products)
            .Where(part => part.Stoichiometry is null)
            .Select(part => part.Species);

    /// <summary>A species that is listed twice counts as once with the sum of its amounts.</summary>
    private string DescribeSide(SbmlList<SbmlParticipant> side, List<string> variable)
    {
        List<string> terms = [];
        foreach (var parts in side.GroupBy(part => part.Species))
        {
            var amount = parts.Sum(part => part.Stoichiometry);
            var hasAmount = ground.CanCompare(ModelFeatures.Stoichiometry) && !variable.Contains(parts.Key);
            terms.Add(hasAmount && amount != 1 ? $"{AsText(amount)} {parts.Key}" : parts.Key);
        }
        return Sorted(terms);
    }

    private void CompareModifiers(SbmlReaction old, SbmlReaction current, PropertyComparer properties)
    {
        var allStateEffects = old
            .Modifiers.Concat(current.Modifiers)
            .All(modifier => modifier.Effect != Interaction.Unspecified);
        if (allStateEffects && ground.CanCompare(ModelFeatures.ModifierEffects))
        {
            properties.Compare(
                ComparedProperty.Modifiers,
                WithRoles(old.Modifiers),
                WithRoles(current.Modifiers)
            );
        }
        else
        {
            properties.Compare(
                ComparedProperty.Modifiers,
                WithoutRoles(old.Modifiers),
                WithoutRoles(current.Modifiers)
            );
        }
    }

    public static string WithRoles(IEnumerable<SbmlParticipant> parts) =>
        Sorted(parts.Select(part => $"{part.Species} ({part.Role})").Distinct());

    private static string WithoutRoles(IEnumerable<SbmlParticipant> parts) =>
        Sorted(parts.Select(part => part.Species).Distinct());

    private bool HaveComparableTypes(SbmlReaction old, SbmlReaction current)
    {
        if (old.Interaction == Interaction.Unspecified || current.Interaction == Interaction.Unspecified)
            return false;

        // A term is coarser than the type that a diagram states, so the two are not held against each other.
        var oldIsFromTerm = old.Interaction == Sbo.ProcessOf(old.SboTerm);
        var currentIsFromTerm = current.Interaction == Sbo.ProcessOf(current.SboTerm);
        if (oldIsFromTerm != currentIsFromTerm)
            return false;

        // A changed term has a row of its own.
        var reportsTerm = ground.BothStandAlone && old.SboTerm != current.SboTerm;
        return !reportsTerm;
    }

    private static void CompareKinetics(SbmlReaction old, SbmlReaction current, PropertyComparer properties)
    {
        if (old.KineticLaw != current.KineticLaw && CanonicalLawOf(old) != CanonicalLawOf(current))
            properties.Compare(ComparedProperty.KineticLaw, old.KineticLaw, current.KineticLaw);
        properties.Compare(
            ComparedProperty.LocalParameters,
            LocalParametersOf(old),
            LocalParametersOf(current)
        );
    }

    private static string? CanonicalLawOf(SbmlReaction reaction)
    {
        if (reaction.KineticLawAt.IsKnown)
            return reaction.Source.ReadFormula(reaction.KineticLawAt, isCanonical: true);
        return reaction.KineticLaw is { } text ? InfixWriter.Normalize(text) : null;
    }

    private static string LocalParametersOf(SbmlReaction reaction) =>
        Sorted(reaction.LocalParameters.Select(parameter => parameter.ToString()));
}
