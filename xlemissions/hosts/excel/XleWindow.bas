' The add-in's one window: a heading, a list, a text and two buttons. Each use shows some of them.
Option Explicit

Private Const MARGIN As Single = 12
Private Const HEADING_HEIGHT As Single = 30
Private Const BUTTON_HEIGHT As Single = 24
Private Const ONE_ITEM As Long = 0
Private Const TICKED_ITEMS As Long = 1
Private Const CLOSED_BY_USER As Long = 0

Public IsDismissed As Boolean
Private findings As Variant
Private checkedBook As Object

' Gives the numbers of the chosen items, or False.
Public Function Chosen(ByVal words As Variant, ByVal several As Boolean) As Variant
    Dim place As Long, numbers As String
    Arrange words(1), 240, 0, XleWord("ok"), XleWord("cancel")
    Me.Choices.MultiSelect = IIf(several, TICKED_ITEMS, ONE_ITEM)
    Me.Choices.ListStyle = Me.Choices.MultiSelect
    For place = 2 To UBound(words)
        Me.Choices.AddItem words(place)
    Next place
    If Not several Then Me.Choices.ListIndex = 0
    Me.Show vbModal
    For place = 0 To Me.Choices.ListCount - 1
        If Me.Choices.Selected(place) Then numbers = numbers & " " & CStr(place + 1)
    Next place
    If IsDismissed Then Chosen = False Else Chosen = numbers
    Unload Me
End Function

Public Sub ShowText(ByVal message As String)
    Arrange "", 0, 300, "", XleWord("close")
    Fill message
    Me.Show vbModal
    Unload Me
End Sub

' The list stays open while the user mends the cells.
Public Sub ShowFindings(ByVal words As Variant, ByVal book As Object)
    Dim place As Long
    Arrange words(1), 150, 70, "", XleWord("close")
    findings = words
    Set checkedBook = book
    For place = 2 To UBound(words) Step 3
        Me.Choices.AddItem words(place)
    Next place
    Fill XleWord("pick")
    Me.Show vbModeless
End Sub

Public Sub ShowProgress(ByVal message As String)
    If Me.Visible Or IsDismissed Then
        Me.Heading.Caption = message
    Else
        Arrange message, 0, 0, "", XleWord("cancel")
        Me.Show vbModeless
    End If
End Sub

Private Sub Fill(ByVal message As String)
    Me.Body.Text = Replace(message, vbLf, vbCrLf)
    Me.Body.SelStart = 0
End Sub

Private Sub Arrange(ByVal prompt As String, ByVal listHeight As Single, _
        ByVal bodyHeight As Single, ByVal accept As String, ByVal dismiss As String)
    Dim down As Single
    Me.Heading.Caption = prompt
    Me.OkButton.Caption = accept
    Me.CancelButton.Caption = dismiss
    down = Placed(Me.Heading, MARGIN, IIf(prompt = "", 0, HEADING_HEIGHT))
    down = Placed(Me.Choices, down, listHeight)
    down = Placed(Me.Body, down, bodyHeight)
    Placed Me.OkButton, down, IIf(accept = "", 0, BUTTON_HEIGHT)
    down = Placed(Me.CancelButton, down, BUTTON_HEIGHT)
    Me.Height = Me.Height - Me.InsideHeight + down
End Sub

' Gives the top of the next part. A part of no height is hidden.
Private Function Placed(ByVal part As Object, ByVal down As Single, ByVal size As Single) As Single
    part.Visible = size > 0
    Placed = down
    If size > 0 Then
        part.Top = down
        part.Height = size
        Placed = down + size + MARGIN
    End If
End Function

Private Sub UserForm_Initialize()
    Me.Body.MultiLine = True
    Me.Body.Locked = True
    Me.Body.ScrollBars = 2 ' vertical
    Me.Choices.IntegralHeight = False
    Me.OkButton.Default = True
    Me.CancelButton.Cancel = True
End Sub

Private Sub Choices_Click()
    Dim place As Long
    If checkedBook Is Nothing Then Exit Sub
    place = 2 + 3 * Me.Choices.ListIndex
    Fill findings(place)
    On Error Resume Next ' a finding may have no cell; its sheet may be hidden, or gone
    Application.Goto checkedBook.Worksheets(CStr(findings(place + 1))).Range(findings(place + 2))
End Sub

Private Sub OkButton_Click()
    Me.Hide
End Sub

Private Sub CancelButton_Click()
    IsDismissed = True
    Me.Hide
End Sub

' The cross hides the window, as Cancel does, so that its answer can still be read.
Private Sub UserForm_QueryClose(Cancel As Integer, CloseMode As Integer)
    If CloseMode = CLOSED_BY_USER Then
        Cancel = 1
        CancelButton_Click
    End If
End Sub
