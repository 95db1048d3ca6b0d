"""What runs inside Home Assistant: the lights' states, each bridge's hub, the frame loop and relays."""
