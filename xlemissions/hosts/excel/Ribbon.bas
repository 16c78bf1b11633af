' The ribbon's callbacks. A click relays words between Python, which decides, and Instructions.
Option Explicit
Option Private Module

Private Const INTERFACE_LANGUAGE As Long = 2
Private Const RUSSIAN As Long = 1049
Private Const BELARUSIAN As Long = 1059
Private Const SEPARATOR As Long = $separator

Private isBusy As Boolean

Public Sub XleLabel(ByVal control As Object, ByRef answer As Variant)
    answer = XleWord(control.Tag)
End Sub

Public Sub XleTip(ByVal control As Object, ByRef answer As Variant)
    answer = XleWord(control.Tag & " tip")
End Sub

Public Sub XleClick(ByVal control As Object)
    If isBusy Then Exit Sub ' Excel takes clicks while the progress is shown
    isBusy = True
    On Error GoTo Failed
    Relay control.Tag, Application.ActiveWorkbook
    isBusy = False
    Exit Sub
Failed:
    isBusy = False
    XleHideProgress
    XleForgetServer
    XleFailure XleWord(control.Tag), XleWord("no_python")
End Sub

Public Function XleWord(ByVal key As String) As String
    XleWord = XleSetting(LanguageCode() & " " & key)
End Function

Private Function LanguageCode() As String
    Select Case Application.LanguageSettings.LanguageID(INTERFACE_LANGUAGE)
        Case RUSSIAN, BELARUSIAN
            LanguageCode = "ru"
        Case Else
            LanguageCode = "en"
    End Select
End Function

Private Sub Relay(ByVal key As String, ByVal book As Object)
    Dim words As Variant, title As String
    title = XleWord(key)
    words = Begun(Opening(key, book))
    Do While words(0) <> "done"
        words = Exchange(XleObey(words, title, book))
    Loop
    XleHideProgress
End Sub

Private Function Opening(ByVal key As String, ByVal book As Object) As Variant
    Dim words As Variant
    words = Array("start", key, LanguageCode(), "", "", "", "")
    On Error Resume Next ' there may be no workbook, and a chart's sheet has no active cell
    words(3) = book.FullName
    words(4) = book.ActiveSheet.Name
    words(5) = CStr(Application.ActiveCell.Row)
    words(6) = CStr(Application.ActiveCell.Column)
    Opening = words
End Function

' The server may have been ended since the last call.
Private Function Begun(ByVal words As Variant) As Variant
    Dim answer As Variant
    If Not Answered(words, answer) Then
        XleForgetServer
        answer = Exchange(words)
    End If
    Begun = answer
End Function

Private Function Answered(ByVal words As Variant, ByRef answer As Variant) As Boolean
    On Error GoTo Failed
    answer = Exchange(words)
    Answered = True
Failed:
End Function

' The words cross as one text, which neither xlwings nor COM converts.
Private Function Exchange(ByVal words As Variant) As Variant
    Dim said As Variant
    said = Array(Join(words, Chr(SEPARATOR)))
    Exchange = Split(XleStartedServer().CallUDF("$module", "relay", said), Chr(SEPARATOR))
End Function
