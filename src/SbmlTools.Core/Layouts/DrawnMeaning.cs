namespace SbmlTools.Layouts;

/// <summary>
/// Gives a model the biology that a file states only in a diagram: gates, and the signs of modifiers. After
/// this, throwing the diagram away or drawing a new one cannot change them. What the model states stays.
/// </summary>
internal static class DrawnMeaning
{
    public static void MoveIntoModel(SbmlLayout layout)
    {
        foreach (var (modifier, effect) in DrawnSigns.Of(layout))
        {
            modifier.Effect = effect;
        }

        foreach (var (reaction, controls) in DrawnGates.Of(layout))
        {
            if (reaction.Controls.Count == 0)
                reaction.Controls = controls;
        }
    }
}
