namespace CastAcceptance.FakeCast;

/// <summary>What a receiver page really plays, where whoever opened it can see into it.</summary>
internal interface IPageMedia
{
    /// <summary>Corrects a state that follows from what the page has told its senders.</summary>
    DeviceState Correct(DeviceState told);
}
