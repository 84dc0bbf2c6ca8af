namespace SbmlTools.Model;

internal enum ParticipantSide
{
    Reactant,
    Product,
    Modifier,
}
