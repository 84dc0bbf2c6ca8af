using SbmlTools.Model;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// What the meaning annotation says of one compartment, species or reaction. Null says nothing.
/// </summary>
internal sealed class ElementMeaning(string? id)
{
    public string? Id => id;
    public string? Name { get; init; }

    /// <summary>The name in the model that <see cref="Name"/> was decoded from.</summary>
    public string? StoredName { get; init; }

    public string? Outside { get; init; }
    public string? PositionToCompartment { get; init; }
    public Entity? Entity { get; set; }
    public Interaction? Type { get; init; }
    public bool IsReversibleByDefault { get; init; }

    /// <summary>By the species of each modifier.</summary>
    public Dictionary<string, Interaction> Effects { get; } = [];

    public List<GatedControl> Controls { get; } = [];

    public void ApplyTo(SbmlElement element)
    {
        // Another program may have renamed the element since.
        if (Name is not null && StoredName == element.StoredName)
            element.Name = Name;

        switch (element)
        {
            case SbmlCompartment compartment:
                compartment.Outside ??= Outside;
                break;
            case SbmlSpecies species:
                species.Entity = Entity ?? species.Entity;
                species.PositionToCompartment = PositionToCompartment ?? species.PositionToCompartment;
                break;
            case SbmlReaction reaction:
                ApplyToReaction(reaction);
                break;
        }
    }

    private void ApplyToReaction(SbmlReaction reaction)
    {
        reaction.Interaction = Type ?? reaction.Interaction;
        if (IsReversibleByDefault)
            reaction.StatesReversible = false;
        foreach (var modifier in reaction.Modifiers)
            modifier.Effect = Effects.GetValueOrDefault(modifier.Species, modifier.Effect);
        if (Controls.Count > 0)
            reaction.Controls = Controls;
    }
}
